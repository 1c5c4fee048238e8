import { advanceOf, type FontWeight } from '#runtime/ui/letter-widths.ts';

/** In pixels. */
export function textWidth(text: string, size: number, weight: FontWeight = 'regular'): number {
  return Math.ceil((advanceOf(text, weight) * size) / 100);
}

/** How many lines the text takes when it wraps at spaces, and inside any word that is longer than a line. */
export function lineCount(text: string, room: number, size: number, weight: FontWeight = 'regular'): number {
  const space = textWidth(' ', size, weight);
  let lines = 0;
  for (const paragraph of text.split('\n')) {
    let used = 0;
    lines++;
    for (const word of paragraph.split(' ')) {
      const width = textWidth(word, size, weight);
      if (used > 0 && used + width > room) [lines, used] = [lines + 1, 0];
      const breaks = Math.max(Math.ceil(width / room) - 1, 0);
      [lines, used] = [lines + breaks, used + width - breaks * room + space];
    }
  }
  return lines;
}
