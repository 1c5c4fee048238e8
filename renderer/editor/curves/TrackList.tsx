import { ArrowDown, ArrowUp, Diamond, Pencil, Spline, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  moveTrack,
  removeTrack,
  renameTrack,
  setTrackCurve,
  type TimelineRef,
} from '#authoring/curves/timeline-edits.ts';
import { CURVE_TYPES } from '#runtime/curves/curve.ts';
import { NO_ASSET } from '#runtime/declare/asset-type.ts';
import type { Track } from '#runtime/project/curve-schema.ts';
import { Select } from '../controls/Picker.tsx';
import { Tree, TreeRow } from '../controls/Tree.tsx';
import type { Naming } from '../controls/use-naming.ts';
import { useSymbols } from '../state/compilation.ts';
import { apply } from '../state/document.ts';
import { TRACK_STYLES } from './curve-style.ts';

interface Props {
  readonly of: TimelineRef;
  readonly tracks: readonly Track[];
  /** That of the track whose keys show. */
  readonly index: number;
  readonly naming: Naming;
  choose(index: number): void;
}

function TrackRow({ of, tracks, index, naming, choose, at }: Props & { readonly at: number }): ReactElement {
  const { name, type } = tracks[at]!;
  const Icon = type === 'event' ? Diamond : Spline;
  const move = (to: number): void => void (apply(moveTrack(of, name, to)) && choose(to));
  const remove = (): void => void apply(removeTrack(of, name));
  return (
    <TreeRow
      label={name}
      title={`${TRACK_STYLES[type].label} track`}
      icon={<Icon style={{ color: TRACK_STYLES[type].color }} />}
      selected={at === index}
      renaming={naming.name === name}
      onSelect={() => choose(at)}
      onOpen={() => naming.start(name)}
      onRenamingChange={(renaming) => (renaming ? naming.start(name) : naming.end())}
      onRename={(to) => naming.commit(() => apply(renameTrack(of, name, to)))}
      onDelete={remove}
      menu={[
        { label: 'Rename', icon: Pencil, shortcut: 'F2', run: () => naming.start(name) },
        { label: 'Move Up', icon: ArrowUp, disabled: at === 0, run: () => move(at - 1) },
        { label: 'Move Down', icon: ArrowDown, disabled: at === tracks.length - 1, run: () => move(at + 1) },
        { label: 'Delete', icon: Trash2, shortcut: 'Delete', run: remove },
      ]}
    />
  );
}

export function TrackList(props: Props): ReactElement {
  const { name, type, curve } = props.tracks[props.index]!;
  const assets = useSymbols().type(CURVE_TYPES[type]);
  return (
    <div className="track-list">
      <Tree label="Tracks" className="panel-scroll">
        {props.tracks.map((track, at) => (
          <TrackRow key={`${at} ${track.name}`} {...props} at={at} />
        ))}
      </Tree>
      <div className="track-curve">
        <span className="muted">External Curve</span>
        <Select
          label="External Curve"
          value={curve ?? NO_ASSET}
          choices={(assets.kind === 'enum' ? assets.entries : []).map((value) => ({ value, label: value }))}
          onChange={(asset) => apply(setTrackCurve(props.of, name, asset === NO_ASSET ? undefined : asset))}
        />
        {curve !== undefined && <p className="muted">Changing its keys changes the asset.</p>}
      </div>
    </div>
  );
}
