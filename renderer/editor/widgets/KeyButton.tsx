import { Diamond } from 'lucide-react';
import type { ReactElement } from 'react';
import { keyTracks, tracksFor, tracksOf } from '#authoring/widgets/animation-edits.ts';
import { labelOf } from '#runtime/project/names.ts';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import { IconButton } from '../controls/Button.tsx';
import { apply } from '../state/document.ts';
import { usePlayhead } from './designer-state.ts';

interface Props {
  readonly owner: ClassInfo;
  readonly control: string;
  readonly property: string;
}

/** Keys a property as it is at the playhead. Nothing while no animation is open. */
export function KeyButton({ owner, control, property }: Props): ReactElement | undefined {
  const playhead = usePlayhead(owner);
  const tracks = playhead ? tracksFor(owner, { control, property }) : [];
  if (!playhead || tracks.length === 0) return undefined;
  const tracked = tracksOf(owner, playhead.animation).some(
    (track) => track.control === control && tracks.some((ref) => ref.property === track.property),
  );
  return (
    <IconButton
      className="key-button"
      data-tracked={tracked || undefined}
      icon={Diamond}
      label={`Key ${labelOf(property.replace(/^Slot/, '').split('.').at(-1)!)}`}
      onClick={() => apply(keyTracks(owner.name, playhead, tracks))}
    />
  );
}
