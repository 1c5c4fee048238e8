/** The most that one JSON file may hold, a bundle included. */
export const MAX_FILE_BYTES = 64 * 1024 * 1024;
/** How deep lists and objects may nest in one asset or settings file. */
export const MAX_NESTING = 64;
/** How deep folders may nest below `content/`. */
export const MAX_FOLDER_DEPTH = 16;
/** One file's problems are cut off here, since one mistake is often made on every line. */
export const MAX_PROBLEMS_PER_FILE = 20;

export function fileSizeFault(bytes: number): string | undefined {
  if (bytes <= MAX_FILE_BYTES) return undefined;
  return `The file is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MB. Split it into smaller assets.`;
}
