import type { ReactElement } from 'react';
import { setComponentValue } from '#authoring/components/component-edits.ts';
import { componentValue, inheritedComponentValue } from '#authoring/components/component-values.ts';
import { sameLiteral } from '#authoring/literal-editing.ts';
import { labelOf } from '#runtime/project/names.ts';
import type { Json } from '#runtime/project/schema.ts';
import type { ClassInfo, ComponentInfo } from '#runtime/symbols/members.ts';
import { stretches } from '#runtime/ui/canvas-panel.ts';
import { slotKindOf, type SlotProperty, type SlotValues } from '#runtime/ui/slots.ts';
import { NumberField } from '../controls/NumberField.tsx';
import { PropertyRow, Section } from '../controls/Section.tsx';
import { apply } from '../state/document.ts';
import { needsFullWidth, ValueEditor } from '../values/ValueEditor.tsx';

/** Each offset, with its name along an axis that does not stretch. */
const OFFSETS = [
  ['Left', 'X', 'Position X'],
  ['Top', 'Y', 'Position Y'],
  ['Right', 'X', 'Size X'],
  ['Bottom', 'Y', 'Size Y'],
] as const;

interface Props {
  readonly owner: ClassInfo;
  readonly control: ComponentInfo;
}

/** How a widget is laid out in its panel. Nothing for one that is in none. */
export function SlotSection({ owner, control }: Props): ReactElement | undefined {
  const kind = slotKindOf(owner.components.get(control.parent ?? '')?.class);
  if (!kind) return undefined;
  const valueOf = <P extends SlotProperty>(property: P): SlotValues[P] =>
    componentValue(owner, control, control.class.variables.get(property)!) as SlotValues[P];
  const write = (property: SlotProperty, value: Json | undefined): void =>
    void apply(setComponentValue(owner.name, control.name, property, value));

  function offsetRows(): ReactElement[] {
    const offsets = valueOf('SlotOffsets');
    return OFFSETS.map(([side, axis, plain]) => {
      const stretched = stretches({ SlotAnchors: valueOf('SlotAnchors') }, axis);
      const label = stretched ? `Offset ${side}` : plain;
      return (
        <PropertyRow key={side} label={label}>
          <NumberField
            label={label}
            value={offsets[side]}
            step={1}
            disabled={label.startsWith('Size') && valueOf('SlotAutoSize')}
            onChange={(value) => write('SlotOffsets', { ...offsets, [side]: value })}
          />
        </PropertyRow>
      );
    });
  }

  function row(property: SlotProperty): ReactElement {
    const variable = control.class.variables.get(property)!;
    const { type, spec } = variable;
    const label = property === 'SlotAutoSize' ? 'Size To Content' : labelOf(property.replace('Slot', ''));
    const value = valueOf(property);
    const isDefault = sameLiteral(type, value, inheritedComponentValue(owner, control, variable));
    return (
      <PropertyRow
        key={property}
        label={label}
        tooltip={spec.tooltip}
        stacked={needsFullWidth(type)}
        onReset={isDefault ? undefined : () => write(property, undefined)}
      >
        <ValueEditor
          {...{ label, type, value }}
          min={spec.min}
          max={spec.max}
          onChange={(next) => write(property, next)}
        />
      </PropertyRow>
    );
  }

  return (
    <Section title={`Slot (${labelOf(kind.class.declaration.name)})`}>
      {kind.properties.flatMap((property) => (property === 'SlotOffsets' ? offsetRows() : row(property)))}
    </Section>
  );
}
