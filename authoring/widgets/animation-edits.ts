// The tracks and keys of widget animations, and what they make of a property at the playhead.
import type { Curve } from '#runtime/curves/curve.ts';
import type { Json, Project } from '#runtime/project/schema.ts';
import type { WidgetTrack } from '#runtime/project/widget-schema.ts';
import { isA, type ClassInfo } from '#runtime/symbols/members.ts';
import type { Type } from '#runtime/types/type.ts';
import { trackType, valueAt } from '#runtime/ui/animation.ts';
import { isBindable } from '#runtime/ui/bindings.ts';
import { slotKindOf } from '#runtime/ui/slots.ts';
import { componentEdit, setComponentValue } from '../components/component-edits.ts';
import { componentValue } from '../components/component-values.ts';
import { addKeys } from '../curves/key-edits.ts';
import { assetIn, namedIn } from '../drafts.ts';
import { combineEdits, refuse, removeIfEmpty, type Edit } from '../edit.ts';
import { completeLiteral } from '../literal-editing.ts';

export interface Playhead {
  readonly animation: string;
  readonly time: number;
}

export type TrackRef = Omit<WidgetTrack, 'keys'>;

export function animationsOf(owner: ClassInfo): string[] {
  return [...owner.components.values()].filter((part) => isA(part.class, 'WidgetAnimation')).map(({ name }) => name);
}

export function tracksOf(owner: ClassInfo, animation: string | undefined): readonly WidgetTrack[] {
  return owner.components.get(animation ?? '')?.spec.animates ?? [];
}

export function endOf(owner: ClassInfo, animation: string): number {
  const length = controlValue(owner, animation, 'Length') as number;
  return length > 0 ? length : Math.max(0, ...tracksOf(owner, animation).map(({ keys }) => keys.at(-1)?.time ?? 0));
}

const classOf = (owner: ClassInfo, control: string | undefined): ClassInfo | undefined =>
  control === undefined ? owner : owner.components.get(control)?.class;

const fieldsOf = (type: Type): readonly { readonly name: string; readonly type: Type }[] =>
  type.kind === 'struct' && !type.opaque ? type.fields : [];

/** The numbers, bools and enums in a property, or in a field of one. Each takes a track. */
export function tracksFor(owner: ClassInfo, { control, property }: TrackRef): TrackRef[] {
  const leaves = (path: string, type: Type): string[] =>
    fieldsOf(type).length > 0 ? fieldsOf(type).flatMap((field) => leaves(`${path}.${field.name}`, field.type)) : [path];
  const variable = classOf(owner, control)?.variables.get(property.split('.')[0]!);
  return (variable ? leaves(variable.name, variable.type) : [])
    .filter((path) => `${path}.`.startsWith(`${property}.`))
    .map((path) => ({ ...(control !== undefined && { control }), property: path }))
    .filter((track) => typeof trackType(owner, track) !== 'string');
}

/** What to offer a track for. A vector, a colour or a margin is offered whole, and other structs by their fields. */
export function animatableProperties(owner: ClassInfo, control: string | undefined): string[] {
  const parent = owner.components.get(owner.components.get(control ?? '')?.parent ?? '');
  const slot: readonly string[] = slotKindOf(parent?.class)?.properties ?? [];
  const offers = (path: string, type: Type): string[] =>
    fieldsOf(type).every((field) => field.type.kind === 'float')
      ? [path]
      : fieldsOf(type).flatMap((field) => offers(`${path}.${field.name}`, field.type));
  return [...(classOf(owner, control)?.variables.values() ?? [])]
    .filter((variable) => isBindable(variable) || slot.includes(variable.name))
    .flatMap(({ name, type }) => offers(name, type))
    .filter((property) => tracksFor(owner, { control, property }).length > 0);
}

type Fields = Readonly<Record<string, Json>>;

const fieldAt = (whole: Json, path: readonly string[]): Json =>
  path.reduce((value, field) => (value as Fields)[field]!, whole);

function withField(whole: Json, [field, ...rest]: readonly string[], value: Json): Json {
  return field === undefined
    ? value
    : { ...(whole as Fields), [field]: withField(fieldAt(whole, [field]), rest, value) };
}

const fieldPath = ({ property }: TrackRef): string[] => property.split('.').slice(1);

function tracksIn(owner: ClassInfo, control: string | undefined, property: string, at?: Playhead): WidgetTrack[] {
  return tracksOf(owner, at?.animation).filter(
    (track) =>
      track.control === control &&
      track.property.split('.')[0] === property &&
      typeof trackType(owner, track) !== 'string',
  );
}

/** A property as it was designed, with what the tracks make of it at the playhead. No control is the widget itself. */
export function controlValue(owner: ClassInfo, control: string | undefined, property: string, at?: Playhead): Json {
  const variable = classOf(owner, control)!.variables.get(property)!;
  const designed =
    control === undefined
      ? completeLiteral(variable.type, owner.overrides.get(property) ?? variable.spec.default)
      : componentValue(owner, owner.components.get(control)!, variable);
  return tracksIn(owner, control, property, at)
    .filter(({ keys }) => keys.length > 0)
    .reduce(
      (whole, track) =>
        withField(whole, fieldPath(track), valueAt(track, trackType(owner, track) as Type, at!.time) as Json),
      designed,
    );
}

export function trackValue(owner: ClassInfo, track: TrackRef, at: Playhead): Json {
  return fieldAt(controlValue(owner, track.control, track.property.split('.')[0]!, at), fieldPath(track));
}

type TrackChange = (tracks: readonly WidgetTrack[], owner: ClassInfo) => readonly WidgetTrack[];

function tracksEdit(label: string, asset: string, animation: string, change: TrackChange): Edit {
  return componentEdit(label, asset, animation, (draft: Project, owner) => {
    const declarer = owner.components.get(animation)?.owner;
    if (declarer && declarer !== owner) refuse(`${animation} is inherited. Change it in ${declarer.name}.`);
    const part = namedIn(assetIn(draft, asset, 'blueprint').components, animation);
    part.animates = [...change(tracksOf(owner, animation), owner)];
    removeIfEmpty(part, 'animates');
  });
}

export interface NewTrackKey extends TrackRef {
  /** What the property is at the playhead, when left out. */
  readonly value?: Json;
}

/** Keys each at the playhead, and makes the tracks that are missing. */
export function keyTracks(asset: string, at: Playhead, added: readonly NewTrackKey[]): Edit {
  return tracksEdit(added.length === 1 ? 'Add Key' : 'Add Keys', asset, at.animation, (old, owner) =>
    added.reduce((tracks, { value: given, ...ref }) => {
      const type = trackType(owner, ref);
      if (typeof type === 'string') refuse(type);
      const literal = given ?? trackValue(owner, ref, at);
      const value = type.kind === 'enum' ? type.entries.indexOf(literal as string) : Number(literal);
      const index = tracks.findIndex(({ control, property }) => control === ref.control && property === ref.property);
      const keys = tracks[index]?.keys ?? [];
      // Later keys go on as the one before them does. Unreal's numbers ease, and all else steps.
      const first = { time: at.time, value, interp: type.kind === 'float' ? 'cubic' : 'constant' } as const;
      const keyed = keys.length === 0 ? [first] : addKeys([keys], [{ channel: 0, time: at.time, value }]).curve[0]!;
      const track = { ...ref, keys: [...keyed] };
      return index < 0 ? [...tracks, track] : tracks.with(index, track);
    }, old),
  );
}

/** `curve` has a channel for each of the tracks at `indices`. No key goes before the start. */
export function setTrackKeys(
  asset: string,
  animation: string,
  indices: readonly number[],
  curve: Curve,
  label: string,
): Edit {
  return tracksEdit(label, asset, animation, (tracks) =>
    tracks.map((track, index) => {
      const keys = curve[indices.indexOf(index)];
      return keys ? { ...track, keys: keys.map((key) => ({ ...key, time: Math.max(key.time, 0) })) } : track;
    }),
  );
}

export function removeTracks(asset: string, animation: string, indices: readonly number[]): Edit {
  return tracksEdit(indices.length === 1 ? 'Delete Track' : 'Delete Tracks', asset, animation, (tracks) =>
    tracks.filter((_, index) => !indices.includes(index)),
  );
}

/** By control, then by property. */
export type ControlValues = ReadonlyMap<string, Fields>;

/** As in Unreal, a change to what has a track in the open animation is a key, and any other changes the design. */
export function setControlValues(owner: ClassInfo, label: string, changes: ControlValues, at?: Playhead): Edit {
  const edits = [...changes].flatMap(([control, values]) =>
    Object.entries(values).flatMap(([property, given]) => {
      const value = completeLiteral(classOf(owner, control)!.variables.get(property)!.type, given);
      const tracks = tracksIn(owner, control, property, at);
      const designed = controlValue(owner, control, property);
      const kept = tracks
        .map(fieldPath)
        .reduce((whole, path) => withField(whole, path, fieldAt(designed, path)), value);
      const keys = tracks
        .map((track) => ({ control, property: track.property, value: fieldAt(value, fieldPath(track)) }))
        .filter((key) => key.value !== trackValue(owner, key, at!));
      return [
        ...(JSON.stringify(kept) === JSON.stringify(designed)
          ? []
          : [setComponentValue(owner.name, control, property, kept)]),
        ...(keys.length > 0 ? [keyTracks(owner.name, at!, keys)] : []),
      ];
    }),
  );
  return combineEdits(label, { asset: owner.name, member: [...changes.keys()][0] }, edits);
}
