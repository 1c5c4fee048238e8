import { useEffect } from 'react';
import { isEnabled, type Command } from './command.ts';
import { isTextField, matchesShortcut } from './shortcuts.ts';

/** Runs the command that a key press stands for. A command of the focused scope wins over a general one. */
function runShortcut(event: KeyboardEvent, commands: readonly Command[]): void {
  if (event.defaultPrevented || event.isComposing) return;
  const target = event.target instanceof HTMLElement ? event.target : document.body;
  if (target.closest('[role=dialog], [role=menu]') && !event.ctrlKey && !event.metaKey) return;
  const inDialog = target.closest('.dialog') !== null;
  const captured =
    inDialog || isTextField(target) || document.pointerLockElement || target.closest('[data-game-input]');
  const scope = target.closest<HTMLElement>('[data-command-scope]')?.dataset.commandScope;
  const matches = commands
    .filter((command) => command.everywhere || !captured)
    .filter((command) => command.scope === undefined || command.scope === scope)
    .filter((command) => command.shortcuts?.some((shortcut) => matchesShortcut(event, shortcut)))
    .toSorted((a, b) => Number(b.scope !== undefined) - Number(a.scope !== undefined));
  if (matches.length === 0) return;
  // Even a command that cannot run now keeps its keys from the browser.
  event.preventDefault();
  const command = matches.find(isEnabled);
  if (command && !inDialog) runCommand(command, target);
}

export function runCommand(command: Command, focused: Element | null): void {
  // Leaving a field commits it, so that Save and Play see what was just typed.
  if (focused instanceof HTMLElement && isTextField(focused) && !command.keepsFocus) focused.blur();
  command.run();
}

export function useShortcuts(commands: readonly Command[]): void {
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => runShortcut(event, commands);
    window.addEventListener('keydown', listener);
    return () => window.removeEventListener('keydown', listener);
  }, [commands]);
}
