import { OUTDATED_STATUS } from '#authoring/host-protocol.ts';
import type { Problem } from '#runtime/project/problem.ts';

export const STATUS = {
  badRequest: 400,
  forbidden: 403,
  notFound: 404,
  conflict: 409,
  outdated: OUTDATED_STATUS,
  tooLarge: 413,
} as const;

/** Something went wrong that the user can mend. The editor and the command line show the message as it is. */
export class Failure extends Error {
  readonly status: number;
  readonly problems: readonly Problem[];

  constructor(message: string, details: { status?: number; problems?: readonly Problem[] } = {}) {
    super(message);
    this.status = details.status ?? STATUS.conflict;
    this.problems = details.problems ?? [];
  }
}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'Permission is denied. The file or its folder may be read-only.',
  EPERM: 'Permission is denied. The file may be read-only, or open in another program.',
  EBUSY: 'Another program is using the file.',
  EROFS: 'The disk is read-only.',
  ENOSPC: 'The disk is full.',
  EDQUOT: 'The disk quota is used up.',
  EFBIG: 'The file is larger than this disk allows.',
  EIO: 'The disk reported an error.',
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'A file stands where a folder should be.',
  EEXIST: 'A file of that name is in the way.',
  EISDIR: 'A folder stands where a file should be.',
  ENAMETOOLONG: 'The path is too long.',
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** The cause of any error as a sentence, with the system's codes put into words. */
export function causeOf(error: unknown): string {
  return CAUSES[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}

/** Runs an operation, and says what was being done if it fails: `attempt('Cannot read x.json', ...)`. */
export function attempt<T>(lead: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw new Failure(`${lead}: ${causeOf(error)}`, error instanceof Failure ? error : {});
  }
}
