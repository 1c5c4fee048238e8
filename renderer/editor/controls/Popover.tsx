import { Popover as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import './popups.css';

interface Props {
  readonly label: string;
  readonly trigger: ReactElement;
  readonly open?: boolean;
  readonly className?: string;
  readonly children: ReactNode;
  onOpenChange?(open: boolean): void;
}

/** React events bubble through portals, and must not reach the node or row that holds the trigger. */
const stop = (event: { stopPropagation(): void }): void => event.stopPropagation();

export function Popover({ label, trigger, open, onOpenChange, className = '', children }: Props): ReactElement {
  return (
    <Radix.Root open={open} onOpenChange={onOpenChange}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className={`popup popover ${className}`}
          aria-label={label}
          align="start"
          sideOffset={3}
          collisionPadding={8}
          onKeyDown={(event) => event.ctrlKey || event.metaKey || stop(event)}
          onClick={stop}
          onDoubleClick={stop}
          onContextMenu={stop}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
