export interface Download {
  readonly path: string;
  /** In bytes. A server that compresses does not tell. */
  readonly size: number;
}

/** Fetches files side by side, and reports the share of their bytes that has come, from 0 to 1. */
export function downloadAll(files: readonly Download[], report: (share: number) => void): Promise<Blob[]> {
  const total = files.reduce((sum, { size }) => sum + size, 0);
  let received = 0;
  return Promise.all(files.map(({ path }) => download(path, (bytes) => report((received += bytes) / total))));
}

async function download(path: string, count: (bytes: number) => void): Promise<Blob> {
  const unreachable = (): never => {
    throw new Error(`${path} could not be fetched. Check the connection.`);
  };
  // A cached copy is used only once the server has confirmed it, since the game may have been updated.
  const response = await fetch(path, { cache: 'no-cache' }).catch(unreachable);
  if (!response.ok || !response.body) throw new Error(`The server answered ${response.status} for ${path}.`);
  const reader = response.body.getReader();
  const chunks: BlobPart[] = [];
  for (;;) {
    const { value } = await reader.read().catch(unreachable);
    if (!value) return new Blob(chunks);
    chunks.push(value);
    count(value.length);
  }
}
