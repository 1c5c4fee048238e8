// What the Add menu and Place Actors offer.
import type { LucideIcon } from 'lucide-react';
import { canBePlaced } from '#authoring/level/actor-edits.ts';
import { hasPlace } from '#authoring/level/placement.ts';
import type { Rotator } from '#runtime/math/types.ts';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import { currentSymbols } from '../state/compilation.ts';
import { classLabel } from '../values/type-style.ts';
import { classIcon, SHAPE_ICONS } from './class-icons.ts';
import type { Placeable } from './level-actions.ts';

export interface Offer {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly group: string;
  readonly description?: string;
  readonly actor: Placeable;
}

const MESH_ACTOR = 'StaticMeshActor';
/** In this order, and any other category after them. */
const GROUPS = ['Shapes', 'Basic', 'Lights', 'Camera', 'Triggers'];
/** A level light would miss the ground, and text would have its back to the camera. */
const ROTATIONS: readonly (readonly [string, Rotator])[] = [
  ['DirectionalLightActor', { Roll: 0, Pitch: -45, Yaw: 0 }],
  ['SpotLightActor', { Roll: 0, Pitch: -90, Yaw: 0 }],
  ['TextRenderActor', { Roll: 0, Pitch: 0, Yaw: 180 }],
];

function offerOf(info: ClassInfo): Offer {
  const builtIn = info.kind === 'native';
  const { category = 'Other', description } = info.native.declaration;
  const name = builtIn ? info.name.replace(/Actor$/, '') || 'EmptyActor' : info.name;
  const rotation = ROTATIONS.find(([base]) => info.ancestry.has(base))?.[1];
  const actor = { name, class: info.name, rotation };
  if (!builtIn) return { label: name, icon: classIcon(info), group: 'Blueprints', actor };
  return { label: classLabel(name), icon: classIcon(info), group: category, description, actor };
}

function offersOf(kind: ClassInfo['kind']): Offer[] {
  const classes = [...currentSymbols().classes.values()].filter(
    (info) => info.kind === kind && info.name !== MESH_ACTOR,
  );
  return classes.filter((info) => canBePlaced(info) && hasPlace(info)).map(offerOf);
}

export function builtInOffers(): Offer[] {
  const shapes = Object.entries(SHAPE_ICONS).map(([shape, icon]): Offer => {
    const values = shape === 'Cube' ? undefined : { 'StaticMeshComponent.StaticMesh': shape };
    return { label: shape, icon, group: 'Shapes', actor: { name: shape, class: MESH_ACTOR, values } };
  });
  const rank = ({ group }: Offer): number => (GROUPS.includes(group) ? GROUPS.indexOf(group) : GROUPS.length);
  return [...shapes, ...offersOf('native')].toSorted((a, b) => rank(a) - rank(b) || a.group.localeCompare(b.group));
}

export function blueprintOffers(): Offer[] {
  return offersOf('blueprint').toSorted((a, b) => a.label.localeCompare(b.label));
}
