// The tracks of the open animation, with their keys along a ruler or as curves.
import { Trash2 } from 'lucide-react';
import { Fragment, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import {
  deleteKeys,
  keyAt,
  KEY_MODES,
  modeOf,
  moveKeys,
  sameKey,
  setKeyMode,
  type KeyRef,
  type KeyState,
} from '#authoring/curves/key-edits.ts';
import { endOf, removeTracks, setTrackKeys, tracksOf, type Playhead } from '#authoring/widgets/animation-edits.ts';
import type { WidgetTrack } from '#runtime/project/widget-schema.ts';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import { IconButton } from '../controls/Button.tsx';
import { followPress } from '../controls/drag-gesture.ts';
import { ContextMenu, type MenuEntry } from '../controls/Menu.tsx';
import { Hint } from '../controls/Section.tsx';
import { useSize } from '../controls/use-size.ts';
import { Axis } from '../curves/plot.ts';
import { apply } from '../state/document.ts';
import { selectControls } from './designer-state.ts';
import { pathLabel } from './path-label.ts';
import { TrackCurves } from './TrackCurves.tsx';
import { TrackHead } from './TrackHead.tsx';

/** Pixels at each end of the ruler, so that a key at 0 shows whole. */
const INSET = 12;

interface Props {
  readonly owner: ClassInfo;
  readonly playhead: Playhead;
  readonly curves: boolean;
  onSeek(time: number): void;
}

export function TrackSheet({ owner, playhead, curves, onSeek }: Props): ReactElement {
  const asset = owner.name;
  const tracks = tracksOf(owner, playhead.animation);
  const curve = tracks.map(({ keys }) => keys);
  const [chosen, setChosen] = useState<readonly KeyRef[]>([]);
  const [current, setCurrent] = useState(0);
  const [ruler, setRuler] = useState<HTMLDivElement | null>(null);
  // The ruler grows with the animation, but not under a drag.
  const [heldSpan, holdSpan] = useState<number>();
  const end = endOf(owner, playhead.animation);
  const latestKey = Math.max(end, playhead.time, ...curve.map((keys) => keys.at(-1)?.time ?? 0));
  const span = heldSpan ?? Math.max(Math.ceil(latestKey * 1.25), 2);
  const axis = new Axis([0, span], INSET, Math.max((useSize(ruler)?.X ?? 0) - INSET, INSET * 4));
  const selected = chosen.filter((ref) => keyAt(curve, ref));
  const shown = tracks[current] ?? tracks[0];

  const commit = (label: string, state: KeyState): void => {
    if (apply(setTrackKeys(asset, playhead.animation, [...tracks.keys()], state.curve, label)))
      setChosen(state.selected);
  };
  const shifted = (refs: readonly KeyRef[], seconds: number): KeyState =>
    moveKeys({ curve, selected: refs }, Math.max(seconds, -Math.min(...refs.map((ref) => keyAt(curve, ref)!.time))), 0);
  const remove = (): void => commit('Delete Keys', deleteKeys({ curve, selected }));

  function drag(start: PointerEvent, move: (event: globalThis.PointerEvent) => void): void {
    holdSpan(span);
    followPress(start, { move, clear: () => holdSpan(undefined) });
  }

  function scrub(start: PointerEvent): void {
    if (start.button !== 0) return;
    const { left } = start.currentTarget.getBoundingClientRect();
    const seek = ({ clientX, ctrlKey }: Pick<MouseEvent, 'clientX' | 'ctrlKey'>): void =>
      onSeek(Math.max(axis.round(axis.fromPixel(clientX - left), !ctrlKey), 0));
    setChosen([]);
    seek(start);
    drag(start, seek);
  }

  function grabKey(start: PointerEvent, ref: KeyRef): void {
    start.stopPropagation();
    const isSelected = selected.some((other) => sameKey(other, ref));
    const refs = isSelected ? selected : start.shiftKey || start.metaKey || start.ctrlKey ? [...selected, ref] : [ref];
    setChosen(refs);
    setCurrent(ref.channel);
    if (start.button !== 0) return;
    const { time } = keyAt(curve, ref)!;
    drag(start, ({ clientX, ctrlKey }) => {
      const to = axis.round(time + (clientX - start.clientX) / axis.scale, !ctrlKey);
      commit('Move Keys', shifted(refs, to - time));
    });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const steps = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (selected.length === 0 || event.altKey) return;
    if (steps) commit('Move Keys', shifted(selected, steps * axis.step(true)));
    else if (event.key === 'Delete' || event.key === 'Backspace') remove();
    else return;
    event.preventDefault();
  }

  const keyMenu = (): MenuEntry[] => [
    ...KEY_MODES.map((mode) => ({
      label: mode,
      checked: selected.length > 0 && selected.every((ref) => modeOf(keyAt(curve, ref)!) === mode),
      disabled: selected.length === 0,
      run: () => commit('Set Key Interpolation', setKeyMode({ curve, selected }, mode)),
    })),
    'separator',
    { label: 'Delete Keys', icon: Trash2, shortcut: 'Delete', disabled: selected.length === 0, run: remove },
  ];
  const deleteButton = (label: string, doomed: readonly WidgetTrack[]): ReactElement => (
    <IconButton
      className="track-delete"
      icon={Trash2}
      label={label}
      onClick={() =>
        apply(
          removeTracks(
            asset,
            playhead.animation,
            doomed.map((track) => tracks.indexOf(track)),
          ),
        ) && setChosen([])
      }
    />
  );

  const lane = (track?: WidgetTrack): ReactElement => (
    <ContextMenu entries={keyMenu}>
      <div className="track-lane" tabIndex={-1} onPointerDown={scrub} onKeyDown={onKeyDown}>
        <span className="track-beyond" style={{ left: axis.toPixel(end) }} />
        <span className="track-playhead" style={{ left: axis.toPixel(playhead.time) }} />
        {track?.keys.map(({ time }, index) => {
          const ref = { channel: tracks.indexOf(track), index };
          return (
            <button
              key={index}
              type="button"
              className="track-key"
              aria-label={`Key at ${time}`}
              aria-pressed={selected.some((other) => sameKey(other, ref))}
              style={{ left: axis.toPixel(time) }}
              onPointerDown={(event) => grabKey(event, ref)}
              onClick={({ detail }) => detail === 0 && setChosen([ref])}
              onDoubleClick={() => onSeek(time)}
            />
          );
        })}
      </div>
    </ContextMenu>
  );

  if (!shown)
    return (
      <Hint>Select a widget, and add a track for what should change. Then move the playhead, and set a new value.</Hint>
    );
  return (
    <div className="track-sheet" data-curves={curves || undefined}>
      <div className="panel-scroll">
        {!curves && (
          <div className="track-row track-ruler-row">
            <div className="track-head" />
            <div ref={setRuler} className="track-lane track-ruler" role="img" aria-label="Ruler" onPointerDown={scrub}>
              {axis.gridLines.map((time) => (
                <span key={time} className="track-tick" style={{ left: axis.toPixel(time) }}>
                  {time}
                </span>
              ))}
              <span className="track-playhead" style={{ left: axis.toPixel(playhead.time) }} />
            </div>
          </div>
        )}
        {[...new Set(tracks.map(({ control }) => control))].map((control) => {
          const own = tracks.filter((track) => track.control === control);
          return (
            <Fragment key={control ?? ''}>
              <div className="track-row track-control">
                <div className="track-head">
                  <button
                    type="button"
                    className="truncate spacer"
                    onClick={() => selectControls(asset, control === undefined ? [] : [control])}
                  >
                    {control ?? `${asset} (Self)`}
                  </button>
                  {deleteButton(`Delete the Tracks of ${control ?? asset}`, own)}
                </div>
                {!curves && lane()}
              </div>
              {own.map((track) => (
                <div
                  key={track.property}
                  className="track-row"
                  role="group"
                  aria-label={`${control ?? 'Self'} ${pathLabel(track.property)}`}
                >
                  <div
                    className="track-head"
                    aria-current={curves && track === shown}
                    onPointerDown={() => setCurrent(tracks.indexOf(track))}
                  >
                    <TrackHead {...{ owner, playhead, track }} />
                    {deleteButton('Delete Track', [track])}
                  </div>
                  {!curves && lane(track)}
                </div>
              ))}
            </Fragment>
          );
        })}
      </div>
      {curves && <TrackCurves {...{ owner, playhead }} current={shown} />}
    </div>
  );
}
