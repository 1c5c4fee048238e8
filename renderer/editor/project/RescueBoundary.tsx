import { CircleAlert } from 'lucide-react';
import { Component, type ReactElement, type ReactNode } from 'react';
import { useShortcuts } from '../commands/keyboard.ts';
import { Button } from '../controls/Button.tsx';
import { DialogHost } from '../controls/Dialog.tsx';
import { EmptyState } from '../controls/EmptyState.tsx';
import { PanelBoundary } from '../shell/PanelBoundary.tsx';
import { isDirty, useDocument } from '../state/document.ts';
import { useSession } from '../state/session.ts';
import { NoticeBars } from './NoticeBars.tsx';
import { saveCommand } from './project-commands.ts';
import { EXPORT_ACTION } from './project-export.ts';
import { describeError } from './uncaught-errors.ts';

interface State {
  readonly failure?: string;
}

const COMMANDS = [saveCommand];

/** Catches what breaks outside any panel. The project lives outside React, so it can still be saved. */
export class RescueBoundary extends Component<{ readonly children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: describeError(error) };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (failure === undefined) return this.props.children;
    return <Rescue failure={failure} onRetry={() => this.setState({ failure: undefined })} />;
  }
}

function Rescue({ failure, onRetry }: { readonly failure: string; onRetry(): void }): ReactElement {
  const dirty = useDocument(isDirty);
  const hasProject = useSession((state) => state.opened !== undefined);
  useShortcuts(COMMANDS);
  const actions = (
    <div className="rescue-actions">
      {dirty && (
        <Button variant="primary" onClick={saveCommand.run}>
          Save
        </Button>
      )}
      {hasProject && <Button onClick={EXPORT_ACTION.run}>{EXPORT_ACTION.label}</Button>}
      <Button onClick={onRetry}>Try Again</Button>
    </div>
  );
  return (
    <main className="rescue">
      <NoticeBars />
      <EmptyState icon={CircleAlert} title="The editor ran into a problem" action={actions}>
        {dirty ? 'Your unsaved changes are still here.' : 'Everything is saved.'}{' '}
        <span className="selectable">({failure})</span>
      </EmptyState>
      {/* A save may have a question to ask, but a dialog may also be what broke. */}
      <PanelBoundary>
        <DialogHost />
      </PanelBoundary>
    </main>
  );
}
