import { ChevronRight, Undo2 } from 'lucide-react';
import { Collapsible } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { IconButton } from './Button.tsx';
import { Tooltip } from './Tooltip.tsx';
import './rows.css';

interface SectionProps {
  readonly title: string;
  /** Buttons at the right of the header. */
  readonly actions?: ReactNode;
  /** Draws it as a part of the section around it. */
  readonly nested?: boolean;
  readonly open?: boolean;
  readonly defaultOpen?: boolean;
  readonly children: ReactNode;
  onOpenChange?(open: boolean): void;
}

export function Section({
  title,
  actions,
  nested,
  defaultOpen = true,
  children,
  ...state
}: SectionProps): ReactElement {
  return (
    <Collapsible.Root
      className="section"
      data-nested={nested || undefined}
      role="group"
      aria-label={title}
      defaultOpen={defaultOpen}
      {...state}
    >
      <div className="section-header">
        <Collapsible.Trigger className="section-toggle">
          <ChevronRight />
          <span className="truncate">{title}</span>
        </Collapsible.Trigger>
        {actions}
      </div>
      <Collapsible.Content>{children}</Collapsible.Content>
    </Collapsible.Root>
  );
}

interface PropertyRowProps {
  readonly label: string;
  readonly tooltip?: string;
  /** Puts the editor under the label, for one that needs the whole width. */
  readonly stacked?: boolean;
  readonly children: ReactNode;
  /** Given while the value differs from its default. */
  onReset?: (() => void) | undefined;
}

export function PropertyRow({ label, tooltip, stacked, children, onReset }: PropertyRowProps): ReactElement {
  return (
    <div className="property-row" data-row={label} data-stacked={stacked || undefined}>
      <Tooltip text={tooltip ?? label}>
        <span className="property-label truncate">{label}</span>
      </Tooltip>
      <div className="property-value">{children}</div>
      {onReset && (
        <IconButton className="property-reset" icon={Undo2} label={`Reset ${label} to Default`} onClick={onReset} />
      )}
    </div>
  );
}

/** A line of advice where a section has no rows. */
export function Hint({ children }: { readonly children: ReactNode }): ReactElement {
  return <p className="hint">{children}</p>;
}
