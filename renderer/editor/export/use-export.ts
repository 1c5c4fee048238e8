import { useEffect, useState } from 'react';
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
}

interface Export extends Outcome {
  start(choices: ExportChoices): Promise<void>;
  cancel(): void;
}

const POLL_MS = 100;

/** Exports the project as it is in the editor. */
export function useExport(): Export {
  const id = useSession((state) => state.opened?.id ?? '');
  const [outcome, setOutcome] = useState<Outcome>({});
  const busy = outcome.progress !== undefined;

  useEffect(() => {
    if (!busy) return undefined;
    async function poll(): Promise<void> {
      // If the host is gone, the export's own request says so.
      const progress = await host.exportProgress(id).catch(() => null);
      setOutcome((latest) => (progress && latest.progress ? { progress } : latest));
    }
    const timer = setInterval(poll, POLL_MS);
    return () => clearInterval(timer);
  }, [busy, id]);

  async function start(choices: ExportChoices): Promise<void> {
    setOutcome({ progress: { step: 'Compiling', done: 0 } });
    try {
      setOutcome({ exported: await host.exportGame({ ...choices, id, project: currentProject() }) });
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      setOutcome({ failure: error });
    }
  }

  return { ...outcome, start, cancel: () => void host.cancelExport(id).catch(() => undefined) };
}
