import type { ReactElement, ReactNode } from 'react';
import './details.css';

interface Props {
  readonly icon: ReactNode;
  readonly title: string;
  /** What kind of thing it is. */
  readonly note: string;
}

/** Says what the rows below it belong to. */
export function DetailsHeader({ icon, title, note }: Props): ReactElement {
  return (
    <header className="details-header">
      {icon}
      <h2 className="truncate">{title}</h2>
      <span className="muted truncate">{note}</span>
    </header>
  );
}
