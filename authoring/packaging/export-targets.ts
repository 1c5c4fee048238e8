import { fileNameFault } from '#runtime/project/paths.ts';

const desktop = (label: string): { label: string; description: string } => ({
  label,
  description: `On ${label}, an app that is ready to start. On another system, a project that builds its installer.`,
});

/** What the editor can export a game for. */
export const EXPORT_TARGETS = {
  web: { label: 'Web', description: 'A folder for any web server, and a zip of it for game sites.' },
  windows: desktop('Windows'),
  mac: desktop('macOS'),
  linux: desktop('Linux'),
} as const;

export type ExportTarget = keyof typeof EXPORT_TARGETS;

/** At up to four bytes each, these leave room for an ending within the 255 bytes of a file's name. */
const MAX_CHARACTERS = 50;

/** As much of a game's name as can be a file's name on every system, and stays text between a shell's double quotes. */
export function safeFileName(name: string): string {
  const words = name.replace(/[<>:"/\\|?*$`\p{Cc}\p{Cs}\s]+/gu, ' ').replace(/^[-. ]+/, '');
  const short = Array.from(words)
    .slice(0, MAX_CHARACTERS)
    .join('')
    .replace(/[. ]+$/, '');
  return fileNameFault(short) ? `Game ${short}`.trim() : short;
}

/** The folder that an export makes in the location that the user picked. */
export function exportFolderName(gameName: string, target: ExportTarget): string {
  return `${safeFileName(gameName)}-${target}`;
}
