import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { addComponent, canAttach, canHold } from '#authoring/components/component-edits.ts';
import { freshName } from '#authoring/fresh-names.ts';
import { memberNames } from '#authoring/members/member-names.ts';
import type { Component } from '#runtime/project/schema.ts';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import { Button } from '../controls/Button.tsx';
import type { Choice } from '../controls/ChoiceList.tsx';
import { Picker } from '../controls/Picker.tsx';
import { useSymbols } from '../state/compilation.ts';
import { apply, currentProject } from '../state/document.ts';
import { classLabel } from '../values/type-style.ts';
import { classIcon, SHAPE_ICONS } from './class-icons.ts';
import { selectComponent, useSelectedComponent } from './component-selection.ts';

interface Offer extends Choice {
  readonly component: Component;
}

function offersFor(owner: ClassInfo, symbols: Symbols): Offer[] {
  const parts = [...symbols.classes.values()].filter((part) => canHold(owner, part));
  const classes = parts.map((part): Offer => {
    const { name, kind, native } = part;
    const Icon = classIcon(part);
    const builtIn = kind === 'native';
    return {
      value: name,
      label: builtIn ? classLabel(name) : name,
      icon: <Icon />,
      group: builtIn ? (native.declaration.category ?? 'Other') : 'Blueprints',
      description: builtIn ? native.declaration.description : undefined,
      component: { name, type: name },
    };
  });
  const shapes = Object.entries(SHAPE_ICONS).map(([shape, Icon]): Offer => {
    const values = shape === 'Cube' ? undefined : { StaticMesh: shape };
    const component = { name: shape, type: 'StaticMesh', values };
    return { value: `StaticMesh.${shape}`, label: shape, icon: <Icon />, group: 'Shapes', component };
  });
  return [
    ...(parts.some(({ name }) => name === 'StaticMesh') ? shapes : []),
    ...classes.toSorted((a, b) => `${a.group} ${a.label}`.localeCompare(`${b.group} ${b.label}`)),
  ];
}

interface Props {
  readonly owner: ClassInfo;
  onAdded(): void;
}

/** As in Unreal, a new scene component attaches to the selected one. */
export function AddComponent({ owner, onAdded }: Props): ReactElement {
  const symbols = useSymbols();
  const selected = owner.components.get(useSelectedComponent(owner.name) ?? '');
  const offers = offersFor(owner, symbols);
  const add = (value: string): void => {
    const { component } = offers.find((offer) => offer.value === value)!;
    const name = freshName(component.name, memberNames(currentProject(), symbols, owner.name));
    const part = symbols.classes.get(component.type)!;
    const attaches = selected?.class.ancestry.has('SceneComponent') && canAttach(part);
    const parent = attaches ? selected?.name : undefined;
    if (!apply(addComponent(owner.name, { ...component, name, parent }))) return;
    selectComponent(owner.name, name);
    onAdded();
  };
  const trigger = (
    <Button icon={Plus} className="add-button" aria-label="Add Component">
      Add
    </Button>
  );
  return <Picker label="Components" value={undefined} choices={offers} trigger={trigger} onChange={add} />;
}
