import { useSyncExternalStore, type ReactElement } from 'react';
import { Button, IconButton } from '../controls/Button.tsx';
import type { MenuItem } from '../controls/Menu.tsx';
import { useCompilation } from '../state/compilation.ts';
import { useDocument } from '../state/document.ts';
import { useWorkspace } from '../state/workspace.ts';
import { isEnabled, type Command } from './command.ts';

function subscribe(listener: () => void): () => void {
  const stops = [useDocument, useWorkspace, useCompilation].map((store) => store.subscribe(listener));
  return () => stops.forEach((stop) => stop());
}

export function commandMenuItem(command: Command): MenuItem {
  return {
    label: [command.title, command.detail?.()].filter(Boolean).join(' '),
    icon: command.icon,
    shortcut: command.shortcuts?.[0],
    disabled: !isEnabled(command),
    checked: command.checked?.(),
    run: command.run,
  };
}

interface Props {
  readonly command: Command;
  /** Shows the title beside the icon. */
  readonly labelled?: boolean;
  readonly className?: string;
}

/** Follows the document, the workspace and the compilation. For any other state, render it again from its parent. */
export function CommandButton({ command, labelled, className }: Props): ReactElement {
  const enabled = useSyncExternalStore(subscribe, () => isEnabled(command));
  const pressed = useSyncExternalStore(subscribe, () => command.checked?.());
  const shared = {
    className,
    shortcut: command.shortcuts?.[0],
    disabled: !enabled,
    'aria-pressed': pressed,
    onClick: () => void command.run(),
  };
  if (command.icon && !labelled) return <IconButton {...shared} icon={command.icon} label={command.title} />;
  return (
    <Button {...shared} variant="ghost" icon={command.icon} tooltip={shared.shortcut && command.title}>
      {command.title}
    </Button>
  );
}
