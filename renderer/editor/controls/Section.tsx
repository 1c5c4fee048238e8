import { ChevronRight, EqualNot, Undo2 } from 'lucide-react';
import { Collapsible } from 'radix-ui';
import { createContext, use, type ReactElement, type ReactNode } from 'react';
import { IconButton } from './Button.tsx';
import { matchesSearch } from './SearchField.tsx';
import { Tooltip } from './Tooltip.tsx';
import './rows.css';

/** Rows below it show only if their label, or the title of a section around them, matches. */
export const RowSearch = createContext('');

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
  const search = use(RowSearch);
  const matches = matchesSearch(title, search);
  return (
    <Collapsible.Root
      // A search opens every section afresh, since what it finds may lie in a closed one.
      key={search === '' ? 'all' : 'found'}
      data-filtered={!matches || undefined}
      className="section"
      data-nested={nested || undefined}
      role="group"
      aria-label={title}
      defaultOpen={defaultOpen || search !== ''}
      {...state}
    >
      <div className="section-header">
        <Collapsible.Trigger className="section-toggle">
          <ChevronRight />
          <span className="truncate">{title}</span>
        </Collapsible.Trigger>
        {actions}
      </div>
      <Collapsible.Content>
        <RowSearch value={matches ? '' : search}>{children}</RowSearch>
      </Collapsible.Content>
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
  /** Given while the things that are edited together differ here. It gives them all the value that is shown. */
  onUnify?: (() => void) | undefined;
}

export function PropertyRow(props: PropertyRowProps): ReactElement | undefined {
  const { label, tooltip, stacked, children, onReset, onUnify } = props;
  if (!matchesSearch(label, use(RowSearch))) return undefined;
  return (
    <div className="property-row" data-row={label} data-stacked={stacked || undefined}>
      <Tooltip text={tooltip ?? label}>
        <span className="property-label">{label}</span>
      </Tooltip>
      <div className="property-value">
        <RowSearch value="">{children}</RowSearch>
        {onUnify && (
          <IconButton
            className="tone-info"
            icon={EqualNot}
            label={`${label} has multiple values. Use this one for all`}
            onClick={onUnify}
          />
        )}
      </div>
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
