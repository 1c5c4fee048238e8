import { CHANNELS } from '#runtime/curves/curve.ts';
import type { Track } from '#runtime/project/curve-schema.ts';
import type { CurveEditorProps } from './use-curve-editing.ts';

export const TRACK_STYLES: Readonly<Record<Track['type'], { readonly label: string; readonly color: string }>> = {
  float: { label: 'Float', color: 'var(--pin-float)' },
  vector: { label: 'Vector', color: 'var(--pin-vector)' },
  event: { label: 'Event', color: 'var(--pin-exec)' },
  color: { label: 'Color', color: 'var(--pin-struct)' },
};

const AXIS_COLORS = ['var(--axis-x)', 'var(--axis-y)', 'var(--axis-z)', 'var(--text)'];

/** How a curve editor shows a track or an asset of this type. */
export function curveStyle(type: Track['type']): Pick<CurveEditorProps, 'channels' | 'kind'> {
  const channels = CHANNELS[type].map((name, i, { length }) => ({
    name,
    color: length > 1 ? AXIS_COLORS[i]! : TRACK_STYLES[type].color,
    empty: name === 'A' ? 1 : 0,
  }));
  return { channels, kind: type === 'event' ? 'events' : type === 'color' ? 'color' : 'values' };
}
