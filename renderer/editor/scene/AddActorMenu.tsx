import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { canBePlaced } from '#authoring/level/actor-edits.ts';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import { Button } from '../controls/Button.tsx';
import { Menu, type MenuEntry, type MenuItem } from '../controls/Menu.tsx';
import { currentSymbols } from '../state/compilation.ts';
import { classLabel } from '../values/type-style.ts';
import { classIcon, SHAPE_ICONS } from './class-icons.ts';
import { placeInLevel } from './level-actions.ts';

const MESH_ACTOR = 'StaticMeshActor';
/** A level sun would light nothing on the ground. */
const SUN_ROTATION = { Roll: 0, Pitch: -45, Yaw: 0 };

function classItem(info: ClassInfo): MenuItem {
  const builtIn = info.kind === 'native';
  const name = builtIn ? info.name.replace(/Actor$/, '') || 'EmptyActor' : info.name;
  const rotation = info.ancestry.has('DirectionalLightActor') ? SUN_ROTATION : undefined;
  return {
    label: builtIn ? classLabel(name) : name,
    icon: classIcon(info),
    run: () => placeInLevel({ name, class: info.name, rotation }),
  };
}

function entries(): MenuEntry[] {
  const classes = [...currentSymbols().classes.values()].filter(canBePlaced);
  const blueprints = classes
    .filter(({ kind }) => kind === 'blueprint')
    .toSorted((a, b) => a.name.localeCompare(b.name));
  const shapes = Object.entries(SHAPE_ICONS).map(([shape, icon]) => {
    const values = shape === 'Cube' ? undefined : { 'StaticMeshComponent.StaticMesh': shape };
    return { label: shape, icon, run: () => placeInLevel({ name: shape, class: MESH_ACTOR, values }) };
  });
  return [
    ...shapes,
    'separator',
    ...classes.filter(({ kind, name }) => kind === 'native' && name !== MESH_ACTOR).map(classItem),
    blueprints.length > 0 && 'separator',
    blueprints.length > 0 && { label: 'Blueprints', items: blueprints.map(classItem) },
  ];
}

export function AddActorMenu(): ReactElement {
  return (
    <Menu entries={entries}>
      <Button icon={Plus} className="add-button" aria-label="Add Actor">
        Add
      </Button>
    </Menu>
  );
}
