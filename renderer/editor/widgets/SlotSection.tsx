import type { ReactElement, ReactNode } from 'react';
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
  /** The values of the last are shown, and an edit goes to them all. */
  readonly controls: readonly ComponentInfo[];
}

/** How widgets are laid out in their panels. Nothing unless all have the same kind of slot. */
export function SlotSection({ owner, controls }: Props): ReactElement | undefined {
  const control = controls.at(-1)!;
  const names = controls.map(({ name }) => name);
  const [kind, ...otherKinds] = new Set(
    controls.map(({ parent = '' }) => slotKindOf(owner.components.get(parent)?.class)),
  );
  const playhead = usePlayhead(owner);
  const symbols = useSymbols();
  if (!kind || otherKinds.length > 0) return undefined;
  const valueOf = <P extends SlotProperty>(property: P): SlotValues[P] =>
    controlValue(owner, control.name, property, playhead) as SlotValues[P];
  const write = (property: SlotProperty, value: Json | undefined): void =>
    applyControlValue(owner.name, names, { key: property, value, shown: valueOf(property) });
  const unify = (key: SlotProperty, value: Json = valueOf(key)): void =>
    applyControlValue(owner.name, names, { key, value });
  const keyButton = (property: string): ReactNode =>
    controls.length === 1 && <KeyButton {...{ owner, property }} control={control.name} />;

  function pickAnchors(anchors: Anchors, options: AnchorOptions): void {
    const places = canvasChildren(owner, names).map(
      (child) => [child.name, anchored(child, anchors, options)] as const,
    );
    if (places.length > 0) applyPlaces(owner.name, 'Anchor', new Map(places));
    else unify('SlotAnchors', anchors);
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
      const differs = names.some(
        (name) => (controlValue(owner, name, 'SlotOffsets', playhead) as typeof offsets)[side] !== offsets[side],
      );
      const setSide = (value: number): void =>
        applyControlValue(owner.name, names, { key: 'SlotOffsets', value: { [side]: value }, shown: {} });
      return (
        <PropertyRow key={side} label={label} onUnify={differs ? () => setSide(offsets[side]) : undefined}>
          <NumberField
            label={label}
            value={offsets[side]}
            step={1}
            disabled={label.startsWith('Size') && valueOf('SlotAutoSize')}
            onChange={setSide}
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
    const holds = ({ name }: ComponentInfo, value: Json): boolean =>
      sameLiteral(type, controlValue(owner, name, property, playhead), value);
    const isDefault = controls.every((one) => holds(one, inheritedComponentValue(owner, one, variable)));
    const isShared = controls.every((one) => holds(one, valueOf(property)));
    return (
      <PropertyRow
        key={property}
        label={label}
        tooltip={spec.tooltip}
        onReset={isDefault ? undefined : () => write(property, undefined)}
        onUnify={isShared ? undefined : () => unify(property)}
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
