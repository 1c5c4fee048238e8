import { CircleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { EmptyState } from '../controls/EmptyState.tsx';

interface State {
  readonly failure?: string;
}

/** Keeps a panel that throws from taking the editor, and unsaved work, down with it. */
export class PanelBoundary extends Component<{ readonly children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: error instanceof Error ? error.message : String(error) };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (failure === undefined) return this.props.children;
    const retry = <Button onClick={() => this.setState({ failure: undefined })}>Try Again</Button>;
    return (
      <EmptyState icon={CircleAlert} title="This panel ran into a problem" action={retry}>
        Your project is unharmed, and you can still undo and save. <span className="selectable">({failure})</span>
      </EmptyState>
    );
  }
}
