import type { ReactElement } from 'react';
import { inheritedComponentValue } from '#authoring/components/component-values.ts';
import { sameLiteral } from '#authoring/literal-editing.ts';
import { controlValue } from '#authoring/widgets/animation-edits.ts';
import { anchored, type AnchorOptions, type Anchors } from '#authoring/widgets/canvas-slot.ts';
import { labelOf } from '#runtime/project/names.ts';
import type { Json } from '#runtime/project/schema.ts';
import type { ClassInfo, ComponentInfo } from '#runtime/symbols/members.ts';
import { stretches } from '#runtime/ui/canvas-panel.ts';
import { slotKindOf, type SlotProperty, type SlotValues } from '#runtime/ui/slots.ts';
import { NumberField } from '../controls/NumberField.tsx';
import { PropertyRow, Section } from '../controls/Section.tsx';
import { useSymbols } from '../state/compilation.ts';
import { ValueEditor } from '../values/ValueEditor.tsx';
import { applyControlValue, applyPlaces, canvasChildren } from './control-actions.ts';
import { usePlayhead } from './designer-state.ts';
import { KeyButton } from './KeyButton.tsx';
import { AlignmentEditor, AnchorPicker, PaddingEditor, SizeEditor } from './slot-editors.tsx';
import './widget-details.css';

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
  const playhead = usePlayhead(owner);
  const symbols = useSymbols();
  if (!kind) return undefined;
  const valueOf = <P extends SlotProperty>(property: P): SlotValues[P] =>
    controlValue(owner, control.name, property, playhead) as SlotValues[P];
  const write = (property: SlotProperty, value: Json | undefined): void =>
    applyControlValue(owner, control.name, property, value);
  const keyButton = (property: string): ReactElement => <KeyButton {...{ owner, property }} control={control.name} />;

  function pickAnchors(anchors: Anchors, options: AnchorOptions): void {
    const [child] = canvasChildren(owner, [control.name]);
    if (child) applyPlaces(owner.name, 'Anchor', new Map([[control.name, anchored(child, anchors, options)]]));
    else write('SlotAnchors', anchors);
  }

  function anchorRows(): ReactElement[] {
    const anchors = valueOf('SlotAnchors');
    return (['Minimum', 'Maximum'] as const).map((end) => (
      <PropertyRow key={end} label={end} tooltip={`The ${end.toLowerCase()} anchor, in shares of the canvas.`}>
        <ValueEditor
          label={`Anchors ${end}`}
          type={symbols.type('vector2d')}
          value={anchors[end]}
          onChange={(value) => write('SlotAnchors', { ...anchors, [end]: value })}
        />
      </PropertyRow>
    ));
  }

  function editor(property: SlotProperty, label: string): ReactElement {
    const onChange = (value: Json): void => write(property, value);
    const { type, spec } = control.class.variables.get(property)!;
    switch (property) {
      case 'SlotAnchors':
        return <AnchorPicker value={valueOf(property)} onChange={pickAnchors} />;
      case 'SlotPadding':
        return <PaddingEditor value={valueOf(property)} onChange={onChange} />;
      case 'SlotSize':
        return <SizeEditor value={valueOf(property)} onChange={onChange} />;
      case 'SlotHorizontalAlignment':
        return <AlignmentEditor axis="X" value={valueOf(property)} onChange={onChange} />;
      case 'SlotVerticalAlignment':
        return <AlignmentEditor axis="Y" value={valueOf(property)} onChange={onChange} />;
      default:
        return <ValueEditor {...{ label, type, onChange }} value={valueOf(property)} min={spec.min} max={spec.max} />;
    }
  }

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
          {keyButton(`SlotOffsets.${side}`)}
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
        onReset={isDefault ? undefined : () => write(property, undefined)}
      >
        {editor(property, label)}
        {keyButton(property)}
      </PropertyRow>
    );
  }

  return (
    <Section title={`Slot (${labelOf(kind.class.declaration.name)})`}>
      {kind.properties.flatMap((property) =>
        property === 'SlotOffsets' ? [...anchorRows(), ...offsetRows()] : row(property),
      )}
    </Section>
  );
}
