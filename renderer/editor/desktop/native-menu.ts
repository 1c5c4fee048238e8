import { useEffect } from 'react';
import { COMMAND_FUNCTION, type Desktop, type ListedCommand } from '#authoring/desktop-protocol.ts';
import { isEnabled, type Command } from '../commands/command.ts';
import { commandMenuItem } from '../commands/CommandButton.tsx';
import { runCommand } from '../commands/keyboard.ts';
import { menusOf } from '../commands/menus.ts';
import { desktop } from './desktop.ts';

/** Commands read their state from anywhere, and a native menu does not say when it opens, so they are asked often. */
const REFRESH_MS = 250;

/** On the desktop, mirrors the commands in the native menu. */
export function useNativeMenu(commands: readonly Command[]): void {
  useEffect(() => desktop && mirror(commands, desktop), [commands]);
}

function canRun(command: Command): boolean {
  return isEnabled(command) && !document.querySelector('.dialog');
}

function listed(command: Command): ListedCommand {
  const { label, shortcut, checked } = commandMenuItem(command);
  return { id: command.id, label, shortcut, checked, enabled: canRun(command) };
}

function mirror(commands: readonly Command[], shell: Desktop<File>): () => void {
  let shown = '';
  function refresh(): void {
    const menus = menusOf(commands).map(({ title, groups }) => ({
      title,
      groups: groups.map((group) => group.map(listed)),
    }));
    const text = JSON.stringify(menus);
    if (text !== shown) shell.showMenus(menus);
    shown = text;
  }
  function run(id: string): void {
    const command = commands.find((candidate) => candidate.id === id);
    if (command && canRun(command)) runCommand(command, document.activeElement);
    // A native check mark flips by itself when it is clicked, whatever came of the command.
    shown = '';
  }

  Object.assign(window, { [COMMAND_FUNCTION]: run });
  refresh();
  const timer = setInterval(refresh, REFRESH_MS);
  const listening = new AbortController();
  keepAltFromMenuBar(listening.signal);
  return () => {
    clearInterval(timer);
    listening.abort();
  };
}

/** Letting go of Alt moves the focus to the menu bar, which nobody wants after an Alt+click or an Alt+drag. */
function keepAltFromMenuBar(signal: AbortSignal): void {
  let usedWithPointer = false;
  const options = { signal, capture: true };
  window.addEventListener('pointerdown', ({ altKey }) => (usedWithPointer = altKey), options);
  window.addEventListener(
    'keyup',
    (event) => {
      if (event.key !== 'Alt') return;
      if (usedWithPointer) event.preventDefault();
      usedWithPointer = false;
    },
    options,
  );
}
