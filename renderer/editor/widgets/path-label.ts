import { labelOf } from '#runtime/project/names.ts';

/** `RenderTransform.Scale.X` reads `Scale X`. */
export function pathLabel(path: string): string {
  return path
    .replace(/^(Slot|RenderTransform\.)/, '')
    .split('.')
    .map(labelOf)
    .join(' ');
}
