import { useEffect, useRef, useState } from 'react';
import type { ExportedGame, ExportProgress, ExportRequest, HostFailure } from '#authoring/host-protocol.ts';
import { host, HostError } from '../host-client.ts';
import { currentProject } from '../state/document.ts';
import { useSession } from '../state/session.ts';

export type ExportChoices = Omit<ExportRequest, 'id' | 'project'>;

/** At most one of these is there. */
interface Outcome {
  readonly progress?: ExportProgress;
  readonly exported?: ExportedGame;
  readonly failure?: HostFailure;
  readonly cancelled?: boolean;
}

interface Export extends Outcome {
  start(): Promise<void>;
  cancel(): void;
}

const POLL_MS = 100;

/** Exports the project as it is in the editor. */
export function useExport(choices: ExportChoices): Export {
  const id = useSession((state) => state.opened?.id ?? '');
  const [outcome, setOutcome] = useState<Outcome>({});
  const busy = outcome.progress !== undefined;
  const cancelling = useRef(false);

  // What came of other choices says nothing about these.
  useEffect(() => setOutcome(({ progress }) => ({ progress })), [choices]);

  useEffect(() => {
    if (!busy) return undefined;
    async function poll(): Promise<void> {
      // The first request to cancel may have overtaken a large project on its way to the host.
      if (cancelling.current) askToCancel(id);
      // If the host is gone, the export's own request says so.
      const progress = await host.exportProgress(id).catch(() => null);
      setOutcome((latest) => (progress && latest.progress ? { progress } : latest));
    }
    const timer = setInterval(poll, POLL_MS);
    return () => clearInterval(timer);
  }, [busy, id]);

  async function start(): Promise<void> {
    cancelling.current = false;
    setOutcome({ progress: { step: 'Compiling', done: 0 } });
    try {
      setOutcome({ exported: await host.exportGame({ ...choices, id, project: currentProject() }) });
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      setOutcome(cancelling.current ? { cancelled: true } : { failure: error });
    }
  }

  function cancel(): void {
    cancelling.current = true;
    askToCancel(id);
  }

  return { ...outcome, start, cancel };
}

function askToCancel(id: string): void {
  host.cancelExport(id).catch(() => undefined);
}
