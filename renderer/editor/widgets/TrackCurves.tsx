import type { ReactElement } from 'react';
import { endOf, setTrackKeys, tracksOf, type Playhead } from '#authoring/widgets/animation-edits.ts';
import { labelOf } from '#runtime/project/names.ts';
import type { WidgetTrack } from '#runtime/project/widget-schema.ts';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import { curveStyle } from '../curves/curve-style.ts';
import { CurveEditor } from '../curves/CurveEditor.tsx';
import { apply } from '../state/document.ts';
import { pathLabel } from './path-label.ts';

interface Props {
  readonly owner: ClassInfo;
  readonly playhead: Playhead;
  readonly current: WidgetTrack;
}

/** The curves of a track, and of the other fields of the same vector or colour. */
export function TrackCurves({ owner, playhead, current }: Props): ReactElement {
  const tracks = tracksOf(owner, playhead.animation);
  const groupOf = ({ control, property }: WidgetTrack): string => `${control} ${property.replace(/\.[^.]*$/, '')}`;
  const group = tracks.filter((track) => groupOf(track) === groupOf(current));
  const colors = curveStyle(group.length > 1 ? 'color' : 'float').channels;
  return (
    <CurveEditor
      key={`${groupOf(current)} ${group.length}`}
      label={`Keys of ${pathLabel(current.property)}`}
      channels={group.map(({ property }, i) => ({
        name: labelOf(property.split('.').at(-1)!),
        color: colors[i % colors.length]!.color,
      }))}
      curve={group.map(({ keys }) => keys)}
      length={endOf(owner, playhead.animation)}
      playhead={playhead.time}
      onChange={(curve, label) =>
        apply(
          setTrackKeys(
            owner.name,
            playhead.animation,
            group.map((track) => tracks.indexOf(track)),
            curve,
            label,
          ),
        )
      }
    />
  );
}
