// Changes to the settings and tracks of a timeline, which its node holds.
import { TIMELINE_PINS } from '#nodes/curve/timeline.ts';
import { library } from '#nodes/library.ts';
import { curveOf, type Curve } from '#runtime/curves/curve.ts';
import type { Track } from '#runtime/project/curve-schema.ts';
import { lookup } from '#runtime/project/lookup.ts';
import type { Place } from '#runtime/project/problem.ts';
import type { Json, Project } from '#runtime/project/schema.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { timelineNamed, trackSymbol, type TimelineSettings } from '#runtime/symbols/timelines.ts';
import { namedIn } from '../drafts.ts';
import { assignOrRemove, refuse, type Edit } from '../edit.ts';
import { freshName } from '../fresh-names.ts';
import { setSetting } from '../graph/node-edits.ts';
import { requireFreeName } from '../members/member-names.ts';
import { renameSymbol } from '../refactor/rename.ts';
import { storedKeys } from './curve-edits.ts';

export interface TimelineRef {
  readonly asset: string;
  readonly name: string;
}

const placeOf = ({ asset, name }: TimelineRef): Place => ({ asset, member: name });
const takenNames = (tracks: readonly Track[]): string[] => [...TIMELINE_PINS, ...tracks.map(({ name }) => name)];

function settingEdit<Key extends keyof TimelineSettings>(
  label: string,
  ref: TimelineRef,
  key: Key,
  valueFor: (old: TimelineSettings[Key], project: Project) => TimelineSettings[Key],
): Edit {
  return {
    label,
    place: placeOf(ref),
    change(draft, before) {
      const symbols = buildSymbols(before, library);
      const { owner, graph, node, timeline } =
        timelineNamed(symbols.classes.get(ref.asset), ref.name) ?? refuse(`${ref.name} no longer exists.`);
      const value = valueFor(timeline[key], before) as Json;
      setSetting(symbols.scope(owner.name, graph)!, node, key, value).change(draft, before);
    },
  };
}

export function setTimelineOption<Key extends Exclude<keyof TimelineSettings, 'name' | 'tracks'>>(
  ref: TimelineRef,
  key: Key,
  value: TimelineSettings[Key],
): Edit {
  return settingEdit(`Change ${ref.name}`, ref, key, () => value);
}

export function freshTrackName(tracks: readonly Track[]): string {
  return freshName('NewTrack', takenNames(tracks));
}

export function addTrack(ref: TimelineRef, track: Track): Edit {
  return settingEdit('Add Track', ref, 'tracks', (tracks) => {
    requireFreeName(track.name, takenNames(tracks));
    return [...tracks, track];
  });
}

/** Its wires stay, on a pin that the compiler marks. */
export function removeTrack(ref: TimelineRef, name: string): Edit {
  return settingEdit(`Delete ${name}`, ref, 'tracks', (tracks) =>
    tracks.toSpliced(tracks.indexOf(namedIn(tracks, name)), 1),
  );
}

export function moveTrack(ref: TimelineRef, name: string, index: number): Edit {
  return settingEdit(`Move ${name}`, ref, 'tracks', (tracks) =>
    tracks.filter((track) => track.name !== name).toSpliced(index, 0, namedIn(tracks, name)),
  );
}

export function renameTrack(ref: TimelineRef, from: string, to: string): Edit {
  const rename = renameSymbol(trackSymbol(ref.asset, ref.name, from), to);
  return {
    label: rename.label,
    place: placeOf(ref),
    change(draft, before) {
      const { tracks = [] } =
        timelineNamed(buildSymbols(before, library).classes.get(ref.asset), ref.name)?.timeline ?? {};
      requireFreeName(to, takenNames(tracks.filter(({ name }) => name !== from)));
      rename.change(draft, before);
    },
  };
}

function trackEdit(
  label: string,
  ref: TimelineRef,
  name: string,
  changesFor: (track: Track, project: Project) => Partial<Track>,
): Edit {
  return settingEdit(label, ref, 'tracks', (tracks, project) => {
    const track = namedIn(tracks, name);
    const changed = { ...track };
    assignOrRemove(changed, changesFor(track, project));
    return tracks.with(tracks.indexOf(track), changed);
  });
}

export function setTrackKeys(ref: TimelineRef, name: string, curve: Curve, label = 'Change Keys'): Edit {
  return trackEdit(label, ref, name, (track) => ({ keys: storedKeys(track, curve) }));
}

/** With no asset it goes back to its own keys or, if it has none, to a copy of those that it followed. */
export function setTrackCurve(ref: TimelineRef, name: string, curve: string | undefined): Edit {
  return trackEdit(`Change Curve of ${name}`, ref, name, (track, { assets }) => {
    const followed = lookup(assets, track.curve ?? '');
    const copies = curve === undefined && !track.keys && followed?.kind === 'curve';
    return { curve, keys: copies ? storedKeys(track, curveOf(followed)) : track.keys };
  });
}
