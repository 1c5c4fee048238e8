// Text is measured from a table, never by a browser, so that layout is the same with no screen.
import type { Vector2D } from '../math/types.ts';
import { largest } from './boxes.ts';
import { advanceOf } from './letter-widths.ts';
import type { Font } from './style-types.ts';

export const LINE_HEIGHT = 1.25;
const UNITS_PER_POINT = 4 / 3;
/** A line must still fit the width that it was measured to have, whatever the rounding. */
const SLACK = 0.01;

type Face = Pick<Font, 'Size' | 'Typeface'>;

export const emOf = ({ Size }: Face): number => Math.max(Size, 0) * UNITS_PER_POINT;
export const isBold = ({ Typeface }: Face): boolean => Typeface.startsWith('Bold');

function widthOf(text: string, face: Face): number {
  const unaccented = text.normalize('NFD').replace(/\p{M}/gu, '').normalize('NFC');
  return (advanceOf(unaccented, isBold(face) ? 'bold' : 'regular') * emOf(face)) / 100;
}

/** It breaks at spaces, and inside a word that is longer than a line. */
export function linesOf(text: string, face: Face, room = Infinity): string[] {
  const paragraphs = text.split(/\r?\n/);
  if (room === Infinity) return paragraphs;
  return paragraphs.flatMap((paragraph) => {
    const lines = [''];
    let used = 0;
    const add = (piece: string): void => {
      if (used > 0 && used + widthOf(piece.trimEnd(), face) > room + SLACK) {
        lines.push('');
        used = 0;
      }
      lines[lines.length - 1] += piece;
      used += widthOf(piece, face);
    };
    for (const word of paragraph.match(/[^ ]+ *| +/g) ?? []) {
      if (widthOf(word.trimEnd(), face) <= room + SLACK) add(word);
      else word.match(/\P{M}\p{M}* */gu)?.forEach(add);
    }
    return lines.map((line) => line.trimEnd());
  });
}

export function sizeOfText(text: string, face: Face, room = Infinity): Vector2D {
  const lines = linesOf(text, face, room);
  return { X: largest(lines.map((line) => widthOf(line, face))), Y: lines.length * emOf(face) * LINE_HEIGHT };
}
