import { Clapperboard, Pause, Pencil, Play, Plus, SkipBack, Spline, Trash2 } from 'lucide-react';
import { useEffect, useState, type PointerEvent, type ReactElement } from 'react';
import { addComponent } from '#authoring/components/component-edits.ts';
import { tidy } from '#authoring/curves/key-edits.ts';
import { freshName } from '#authoring/fresh-names.ts';
import { memberNames } from '#authoring/members/member-names.ts';
import {
  animatableProperties,
  animationsOf,
  endOf,
  keyTracks,
  tracksFor,
  tracksOf,
  type Playhead,
} from '#authoring/widgets/animation-edits.ts';
import { clamp } from '#runtime/math/scalar.ts';
import type { ClassInfo, SymbolRef } from '#runtime/symbols/members.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { followDrag } from '../controls/drag-gesture.ts';
import { EmptyState } from '../controls/EmptyState.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Picker } from '../controls/Picker.tsx';
import { Tree, TreeRow } from '../controls/Tree.tsx';
import { useNaming } from '../controls/use-naming.ts';
import { referencesItem } from '../find/find-commands.ts';
import { confirmDeleteComponent, selectComponent } from '../scene/component-selection.ts';
import { currentSymbols } from '../state/compilation.ts';
import { apply, currentProject } from '../state/document.ts';
import { applySymbolRename } from '../state/renames.ts';
import { playheadOf, setPlayhead, useSelectedControls, widgetClass } from './designer-state.ts';
import { pathLabel } from './path-label.ts';
import { TrackSheet } from './TrackSheet.tsx';
import './animation.css';

const HEIGHT = { least: 120, first: 190 };
const MAX_SECONDS = 3600;

interface Props {
  readonly owner: ClassInfo;
  readonly playhead: Playhead | undefined;
  readonly visible: boolean;
}

function AnimationList({ owner, playhead }: Omit<Props, 'visible'>): ReactElement {
  const asset = owner.name;
  const naming = useNaming();
  const open = (animation: string): void => {
    if (animation !== playhead?.animation) setPlayhead(asset, { animation, time: 0 });
    selectComponent(asset, animation);
  };
  const add = (): void => {
    const name = freshName('NewAnimation', memberNames(currentProject(), currentSymbols(), asset));
    if (!apply(addComponent(asset, { name, type: 'WidgetAnimation' }))) return;
    open(name);
    naming.startForAdded(name);
  };
  const row = (name: string): ReactElement => {
    const symbol: SymbolRef = { kind: 'component', asset: owner.components.get(name)!.owner.name, name };
    const remove = (): Promise<void> => confirmDeleteComponent(asset, name);
    const rename = (newName: string): void => {
      applySymbolRename(symbol, newName);
      if (playhead?.animation === name && !widgetClass(asset)?.components.has(name))
        setPlayhead(asset, { ...playhead, animation: newName });
    };
    return (
      <TreeRow
        key={name}
        label={name}
        selected={name === playhead?.animation}
        renaming={naming.name === name}
        menu={[
          { label: 'Rename', icon: Pencil, shortcut: 'F2', run: () => naming.start(name) },
          referencesItem(symbol),
          { label: 'Delete', icon: Trash2, shortcut: 'Delete', run: remove },
        ]}
        onSelect={() => open(name)}
        onDelete={remove}
        onRenamingChange={(on) => (on ? naming.start(name) : naming.end())}
        onRename={(newName) => naming.commit(() => rename(newName))}
      />
    );
  };
  return (
    <div className="animation-list">
      <div className="panel-bar">
        <Button icon={Plus} className="add-button" aria-label="Add Animation" onClick={add}>
          Animation
        </Button>
      </div>
      <div className="panel-scroll">
        <Tree label="Animations">{animationsOf(owner).map(row)}</Tree>
      </div>
    </div>
  );
}

/** Offers the properties of the selected control, or else those of the whole widget. */
function AddTrack({ owner, playhead }: { readonly owner: ClassInfo; readonly playhead: Playhead }): ReactElement {
  const control = useSelectedControls(owner.name).at(-1);
  const tracks = tracksOf(owner, playhead.animation).filter((track) => track.control === control);
  const missing = (property: string): ReturnType<typeof tracksFor> =>
    tracksFor(owner, { control, property }).filter((ref) => !tracks.some((track) => track.property === ref.property));
  const choices = animatableProperties(owner, control)
    .filter((property) => missing(property).length > 0)
    .map((property) => ({ value: property, label: pathLabel(property), group: control ?? `${owner.name} (Self)` }));
  return (
    <Picker
      label="Properties"
      value={undefined}
      choices={choices}
      trigger={
        <Button
          icon={Plus}
          className="add-button"
          aria-label="Add Track"
          tooltip={`Animate a property of ${control ?? owner.name}`}
        >
          Track
        </Button>
      }
      onChange={(property) => apply(keyTracks(owner.name, playhead, missing(property)))}
    />
  );
}

/** Moves the playhead in real time, to the end of the animation. */
function usePlayback(asset: string, allowed: boolean): readonly [boolean, (playing: boolean) => void] {
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    if (!playing || !allowed) return undefined;
    let last: number | undefined;
    let request = requestAnimationFrame(function advance(now) {
      const owner = widgetClass(asset);
      const at = owner && playheadOf(owner);
      if (!at) return setPlaying(false);
      const end = endOf(owner, at.animation);
      const time = last === undefined ? (at.time < end ? at.time : 0) : Math.min(at.time + (now - last) / 1000, end);
      last = now;
      setPlayhead(asset, { ...at, time: tidy(time) });
      if (time < end) request = requestAnimationFrame(advance);
      else setPlaying(false);
    });
    return () => cancelAnimationFrame(request);
  }, [asset, playing, allowed]);
  return [playing, setPlaying];
}

function Timeline({ owner, playhead, visible }: Props & { readonly playhead: Playhead }): ReactElement {
  const [playing, setPlaying] = usePlayback(owner.name, visible);
  const [curves, setCurves] = useState(false);
  const seek = (time: number): void => {
    setPlaying(false);
    setPlayhead(owner.name, { ...playhead, time });
  };
  return (
    <div className="animation-timeline">
      <div className="panel-bar">
        <AddTrack owner={owner} playhead={playhead} />
        <IconButton icon={SkipBack} label="To Start" onClick={() => seek(0)} />
        <IconButton
          icon={playing ? Pause : Play}
          label={playing ? 'Pause Animation' : 'Play Animation'}
          onClick={() => setPlaying(!playing)}
        />
        <span className="track-value">
          <NumberField
            label="Playhead"
            value={Number(playhead.time.toFixed(3))}
            min={0}
            max={MAX_SECONDS}
            step={0.01}
            onChange={seek}
          />
        </span>
        <span className="muted truncate spacer">of {endOf(owner, playhead.animation)} s</span>
        <Button variant="ghost" icon={Spline} aria-pressed={curves} onClick={() => setCurves(!curves)}>
          Curves
        </Button>
      </div>
      <TrackSheet {...{ owner, playhead, curves }} onSeek={seek} />
    </div>
  );
}

/** A drawer below the canvas. Closing it shows the widget as it was designed again. */
export function AnimationEditor({ owner, playhead, visible }: Props): ReactElement {
  const [height, setHeight] = useState(HEIGHT.first);
  const asset = owner.name;
  useEffect(() => () => setPlayhead(asset, undefined), [asset]);
  const resize = (start: PointerEvent): void =>
    followDrag(start, {
      move: ({ clientY }) => setHeight(clamp(height + start.clientY - clientY, HEIGHT.least, innerHeight)),
    });
  return (
    <div className="animation-editor" role="group" aria-label="Animations" style={{ height }}>
      <div className="animation-sash" onPointerDown={resize} />
      <AnimationList owner={owner} playhead={playhead} />
      {playhead ? (
        <Timeline key={playhead.animation} {...{ owner, playhead, visible }} />
      ) : (
        <EmptyState icon={Clapperboard} title="No animation is open">
          Add an animation, or select one.
        </EmptyState>
      )}
    </div>
  );
}
