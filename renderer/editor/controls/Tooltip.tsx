import { Tooltip as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { shortcutLabel } from '../commands/shortcuts.ts';
import './popups.css';

interface Props {
  /** No tooltip shows when it is empty. */
  readonly text: ReactNode;
  readonly shortcut?: string;
  readonly children: ReactElement;
}

export function Tooltip({ text, shortcut, children }: Props): ReactElement {
  if (!text) return children;
  return (
    <Radix.Root>
      {/* Focus that a closing menu or dialog hands back should not raise a tooltip. */}
      <Radix.Trigger asChild onFocus={(event) => event.preventDefault()}>
        {children}
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className="popup tooltip" side="bottom" sideOffset={6} collisionPadding={8}>
          {text}
          {shortcut && <kbd className="shortcut">{shortcutLabel(shortcut)}</kbd>}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
