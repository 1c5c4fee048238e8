import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import { create } from 'zustand';
import { Button } from './Button.tsx';
import './popups.css';

interface DialogProps {
  readonly title: string;
  readonly children: ReactNode;
  /** The buttons at its foot. The one of type `submit` answers Enter. */
  readonly actions: ReactNode;
  readonly wide?: boolean;
  onSubmit?(): void;
  onClose(): void;
}

export function Dialog({ title, children, actions, wide, onSubmit, onClose }: DialogProps): ReactElement {
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <div className="dialog-backdrop">
          <Radix.Content
            className="dialog"
            data-wide={wide}
            aria-describedby={undefined}
            onInteractOutside={(event) => event.preventDefault()}
          >
            <form
              onSubmit={(event) => {
                event.preventDefault();
                onSubmit?.();
              }}
            >
              <Radix.Title className="dialog-title">{title}</Radix.Title>
              <div className="dialog-body">{children}</div>
              <div className="dialog-actions">{actions}</div>
              <Button
                variant="ghost"
                className="button-icon dialog-close"
                icon={X}
                aria-label="Close"
                onClick={onClose}
              />
            </form>
          </Radix.Content>
        </div>
      </Radix.Portal>
    </Radix.Root>
  );
}

const useDialogs = create<{ readonly open: readonly { id: number; element: ReactElement }[] }>(() => ({ open: [] }));
let count = 0;

/** Shows a dialog until it calls `close`, and gives its answer. Closing without one gives undefined. */
export function showDialog<T>(render: (close: (answer?: T) => void) => ReactElement): Promise<T | undefined> {
  return new Promise((resolve) => {
    const id = ++count;
    const element = render((answer) => {
      useDialogs.setState(({ open }) => ({ open: open.filter((dialog) => dialog.id !== id) }));
      resolve(answer);
    });
    useDialogs.setState(({ open }) => ({ open: [...open, { id, element }] }));
  });
}

export function DialogHost(): ReactElement[] {
  return useDialogs((state) => state.open).map(({ id, element }) => <Fragment key={id}>{element}</Fragment>);
}

interface Question<Answer extends string> {
  readonly title: string;
  readonly message: ReactNode;
  /** Buttons beside Cancel. The last is the default. */
  readonly answers: readonly Answer[];
  /** The default answer destroys something. */
  readonly danger?: boolean;
}

export function ask<const Answer extends string>(question: Question<Answer>): Promise<Answer | undefined> {
  const { title, message, answers, danger } = question;
  const main = danger ? 'danger' : 'primary';
  return showDialog<Answer>((close) => (
    <Dialog
      title={title}
      onClose={() => close()}
      actions={
        <>
          <Button onClick={() => close()}>Cancel</Button>
          {answers.map((answer) => {
            const last = answer === answers.at(-1);
            return (
              <Button key={answer} variant={last ? main : 'normal'} autoFocus={last} onClick={() => close(answer)}>
                {answer}
              </Button>
            );
          })}
        </>
      }
    >
      {message}
    </Dialog>
  ));
}
