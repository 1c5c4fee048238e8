import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import './rows.css';

interface Props {
  readonly icon: LucideIcon;
  readonly title: string;
  /** What to do next. */
  readonly children: ReactNode;
  readonly action?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children, action }: Props): ReactElement {
  return (
    <div className="empty-state">
      <Icon strokeWidth={1.5} />
      <strong>{title}</strong>
      <p>{children}</p>
      {action}
    </div>
  );
}
