import { Boxes } from 'lucide-react';
import type { ReactElement } from 'react';
import { inheritedComponentValue } from '#authoring/components/component-values.ts';
import { sameData } from '#authoring/differences.ts';
import { commonClass } from '#authoring/level/shared-values.ts';
import { controlValue } from '#authoring/widgets/animation-edits.ts';
import type { Json } from '#runtime/project/schema.ts';
import type { ClassInfo, ComponentInfo } from '#runtime/symbols/members.ts';
import { isSlotProperty } from '#runtime/ui/slots.ts';
import { DetailsHeader } from '../details/DetailsHeader.tsx';
import { PropertyList, type SharedEditing } from '../details/PropertyList.tsx';
import { useSymbols } from '../state/compilation.ts';
import { classLabel } from '../values/type-style.ts';
import { applyControlValue } from './control-actions.ts';
import { usePlayhead } from './designer-state.ts';
import { SlotSection } from './SlotSection.tsx';

interface Props {
  readonly owner: ClassInfo;
  readonly controls: readonly ComponentInfo[];
}

/** What several widgets have in common. It shows the values of the last, and an edit goes to them all. */
export function SharedControlDetails({ owner, controls }: Props): ReactElement {
  const playhead = usePlayhead(owner);
  const info = commonClass(
    useSymbols(),
    controls.map((control) => ({ class: control.class.name })),
  )!;
  const last = controls.at(-1)!;
  const valueOf = ({ name }: ComponentInfo, key: string): Json => controlValue(owner, name, key, playhead);
  const isChanged = (control: ComponentInfo, key: string): boolean =>
    !sameData(valueOf(control, key), inheritedComponentValue(owner, control, control.class.variables.get(key)!));
  const set = (key: string, value: Json | undefined, shown?: Json): void =>
    applyControlValue(
      owner.name,
      controls.map(({ name }) => name),
      { key, value, shown },
    );
  const together: SharedEditing = {
    differs: (key) => controls.some((control) => !sameData(valueOf(control, key), valueOf(last, key))),
    isOverridden: (key) => controls.some((control) => isChanged(control, key)),
    onEdit: set,
  };
  const changed = [...info.variables.keys()].filter((key) => !isSlotProperty(key) && isChanged(last, key));
  return (
    <>
      <DetailsHeader icon={<Boxes />} title={`${controls.length} Widgets`} note={classLabel(info.name)} />
      <SlotSection {...{ owner, controls }} />
      <PropertyList
        {...{ info, together }}
        on="instances"
        values={Object.fromEntries(changed.map((key) => [key, valueOf(last, key)]))}
        baseOf={(variable) => inheritedComponentValue(owner, last, variable)}
        onChange={set}
      />
    </>
  );
}
