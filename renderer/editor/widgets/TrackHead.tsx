import { Diamond } from 'lucide-react';
import type { ReactElement } from 'react';
import { keyTracks, trackValue, type Playhead } from '#authoring/widgets/animation-edits.ts';
import type { WidgetTrack } from '#runtime/project/widget-schema.ts';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import { trackType } from '#runtime/ui/animation.ts';
import { IconButton } from '../controls/Button.tsx';
import { apply } from '../state/document.ts';
import { ValueEditor } from '../values/ValueEditor.tsx';
import { pathLabel } from './path-label.ts';

interface Props {
  readonly owner: ClassInfo;
  readonly playhead: Playhead;
  readonly track: WidgetTrack;
}

/** A track's name, its value at the playhead, and the button that keys it. */
export function TrackHead({ owner, playhead, track }: Props): ReactElement {
  const { control, property } = track;
  const type = trackType(owner, track);
  const label = pathLabel(property);
  const name = `${control ?? 'Self'} ${label}`;
  if (typeof type === 'string')
    return (
      <span className="truncate spacer tone-error" title={type}>
        {label}
      </span>
    );
  const value = trackValue(owner, track, playhead);
  return (
    <>
      <span className="truncate spacer" title={label}>
        {label}
      </span>
      <span className="track-value">
        <ValueEditor
          {...{ type, label: name }}
          value={typeof value === 'number' ? Number(value.toFixed(3)) : value}
          onChange={(next) => apply(keyTracks(owner.name, playhead, [{ control, property, value: next }]))}
        />
      </span>
      <IconButton
        className={track.keys.some(({ time }) => time === playhead.time) ? 'keyed' : ''}
        icon={Diamond}
        label={`Key ${name}`}
        onClick={() => apply(keyTracks(owner.name, playhead, [{ control, property }]))}
      />
    </>
  );
}
