import { formatProblem, type Problem } from '#runtime/project/problem.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog, showDialog } from '../controls/Dialog.tsx';
import { HostError } from '../host-client.ts';

interface WayOut {
  readonly advice: string;
  readonly label: string;
  run(): void;
}

export async function showFailure(
  title: string,
  message: string,
  problems: readonly Problem[] = [],
  wayOut?: WayOut,
): Promise<void> {
  const details = problems.map(formatProblem).filter((line) => !message.includes(line));
  await showDialog((close) => (
    <Dialog
      title={title}
      onClose={close}
      onSubmit={close}
      actions={
        <>
          {wayOut && <Button onClick={wayOut.run}>{wayOut.label}</Button>}
          <Button type="submit" variant="primary" autoFocus>
            OK
          </Button>
        </>
      }
    >
      <p className="selectable">{message}</p>
      {details.map((line) => (
        <p key={line} className="selectable muted">
          {line}
        </p>
      ))}
      {wayOut && <p>{wayOut.advice}</p>}
    </Dialog>
  ));
}

/** Gives the host's reply, or shows its failure under this title and gives nothing. */
export async function orShowFailure<T>(title: string, request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    void showFailure(title, error.message, error.problems);
    return undefined;
  }
}

export function failureMessage(error: unknown): string {
  if (error instanceof HostError) return error.message;
  throw error;
}
