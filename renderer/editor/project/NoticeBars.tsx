import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { useNotices, type Notice } from './notices.ts';
import './saving.css';

export function NoticeBars(): ReactElement {
  const { host, save, recovery, unreadable, conflict } = useNotices();
  // Nothing can be written without the host, and a failed save says all that a failed recovery copy would.
  const shown = host ? [host] : [save ?? recovery, unreadable, conflict];
  return <div>{shown.map((notice) => notice && <NoticeBar key={notice.title} notice={notice} />)}</div>;
}

function NoticeBar({ notice: { title, message, tone, action } }: { readonly notice: Notice }): ReactElement {
  const Icon = tone === 'error' ? CircleAlert : TriangleAlert;
  return (
    <div className="notice" role="alert" aria-label={title} data-tone={tone}>
      <Icon className={`tone-${tone}`} />
      <p className="spacer selectable">
        <strong>{title}.</strong> {message}
      </p>
      <Button onClick={action.run}>{action.label}</Button>
    </div>
  );
}
