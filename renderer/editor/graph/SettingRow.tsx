// The row in Details for one setting of a node, chosen by the setting's form.
import { Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { sameData } from '#authoring/differences.ts';
import { changeForm, setSetting } from '#authoring/graph/node-edits.ts';
import { addPin, removePin } from '#authoring/graph/pin-edits.ts';
import { pinGroups } from '#authoring/graph/pin-groups.ts';
import type { AnalyzedNode } from '#runtime/analysis/analyze-graph.ts';
import type { Setting } from '#runtime/declare/settings.ts';
import type { Color } from '#runtime/math/types.ts';
import { labelOf } from '#runtime/project/names.ts';
import type { Json } from '#runtime/project/schema.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { Checkbox } from '../controls/Checkbox.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Picker, Select } from '../controls/Picker.tsx';
import { PropertyRow } from '../controls/Section.tsx';
import { TextField } from '../controls/TextField.tsx';
import { apply } from '../state/document.ts';
import { classChoices } from '../values/class-choices.ts';
import { ColorEditor } from '../values/ColorEditor.tsx';
import { fromHex, toHex } from '../values/picker-color.ts';
import { typeLabel } from '../values/type-style.ts';
import { TypePicker } from '../values/TypePicker.tsx';
import './setting-rows.css';

interface Props {
  readonly scope: GraphScope;
  readonly entry: AnalyzedNode;
  readonly name: string;
  readonly setting: Setting;
}

interface EditorProps extends Props {
  readonly label: string;
  set(value: Json): void;
}

function CasesEditor({ scope, entry: { id, shape }, name, set }: EditorProps): ReactElement {
  const cases = shape.settings[name] as readonly string[];
  const remove = (index: number): void =>
    void apply(removePin(scope, { node: id, ...pinGroups(shape, scope)[index]![0]! }));
  return (
    <div className="setting-list">
      {cases.map((text, index) => (
        <div key={index} className="setting-list-item">
          <TextField label={`Case ${index}`} value={text} onCommit={(typed) => set(cases.with(index, typed))} />
          <IconButton icon={Trash2} label={`Remove Case ${index}`} onClick={() => remove(index)} />
        </div>
      ))}
      <Button icon={Plus} onClick={() => apply(addPin(scope, id))}>
        Add Case
      </Button>
    </div>
  );
}

function FieldsEditor({ scope, entry: { shape }, name, set }: EditorProps): ReactElement {
  const chosen = shape.settings[name] as readonly string[];
  const fields = scope.symbols.structs.get(String(shape.settings.struct))?.fields.map((field) => field.name) ?? [];
  // A chosen field that the struct has lost stays in the list, so that it can be cleared.
  const all = [...new Set([...fields, ...chosen])];
  return (
    <div className="setting-list">
      {all.map((field) => (
        <Checkbox
          key={field}
          label={labelOf(field)}
          labelled
          checked={chosen.includes(field)}
          onChange={(checked) => set(all.filter((other) => (other === field ? checked : chosen.includes(other))))}
        />
      ))}
    </div>
  );
}

/** A node's symbol settings change together, as a member and its class do, so its offers are the choices. */
function SymbolEditor({ scope, entry: { id, node, shape }, name, label }: EditorProps): ReactElement {
  const offers = [...(shape.declaration?.offers?.(scope) ?? [])].filter((offer) => offer.with);
  const textOf = (settings: Readonly<Record<string, unknown>> = {}): string =>
    Object.entries(shape.declaration!.settings!)
      .flatMap(([key, { form }]) => (form.kind === 'symbol' && settings[key] ? [String(settings[key])] : []))
      .join(' of ');
  const texts = [...new Set([textOf(node.with), ...offers.map((offer) => textOf(offer.with))])].filter(Boolean);
  const choose = (text: string): void => {
    const offer = offers.find((other) => textOf(other.with) === text)!;
    apply(changeForm(scope, id, { type: node.type, with: offer.with }, `Change ${labelOf(name)}`));
  };
  return (
    <Picker
      label={label}
      value={textOf(node.with)}
      choices={texts.map((value) => ({ value, label: value }))}
      onChange={choose}
    />
  );
}

function SettingEditor(props: EditorProps): ReactElement | null {
  const { scope, entry, name, setting, label, set } = props;
  const { symbols } = scope;
  const { form } = setting;
  const value = entry.shape.settings[name];
  const shared = { label, value: String(value), onChange: set };
  switch (form.kind) {
    case 'flag':
      return <Checkbox label={label} checked={value === true} onChange={set} />;
    case 'text':
      return <TextField label={label} value={String(value)} multiline={form.multiline} onCommit={set} />;
    case 'integer':
      return <NumberField {...shared} integer min={form.min} max={form.max} value={Number(value)} />;
    case 'number':
      return <NumberField {...shared} min={form.min} value={Number(value)} />;
    case 'color':
      return (
        <ColorEditor
          label={label}
          type={symbols.type('color')}
          value={fromHex(String(value), 1)!}
          onChange={(color) => set(toHex(color as Color).toLowerCase())}
        />
      );
    case 'count':
      return <NumberField {...shared} integer min={form.min} max={form.max} value={Number(value)} />;
    case 'choice':
      return <Select {...shared} choices={form.options.map((option) => ({ value: option, label: labelOf(option) }))} />;
    case 'class':
      return <Picker {...shared} choices={classChoices(symbols, form.base)} />;
    case 'struct':
    case 'enum': {
      const types =
        form.kind === 'enum'
          ? [...symbols.enums.values()]
          : [...symbols.structs.values()].filter(({ opaque }) => !opaque);
      return <Picker {...shared} choices={types.map((type) => ({ value: type.id, label: typeLabel(type) }))} />;
    }
    case 'type':
      return (
        <TypePicker
          {...shared}
          forMacro
          value={String(value) || 'wildcard'}
          onChange={(id) => set(id === 'wildcard' ? '' : id)}
        />
      );
    case 'cases':
      return <CasesEditor {...props} />;
    case 'fields':
      return <FieldsEditor {...props} />;
    case 'symbol':
      return <SymbolEditor {...props} />;
    case 'parameters':
    case 'tracks':
      // They have a section of their own.
      return null;
  }
}

const RESETTABLE = new Set(['flag', 'text', 'integer', 'number', 'color', 'type']);

export function SettingRow(props: Props): ReactElement {
  const { scope, entry, name, setting } = props;
  const label = labelOf(name[0]!.toUpperCase() + name.slice(1));
  const set = (value: Json): void => void apply(setSetting(scope, entry.id, name, value));
  const resettable = RESETTABLE.has(setting.form.kind) && !sameData(entry.shape.settings[name], setting.default);
  return (
    <PropertyRow
      label={label}
      tooltip={setting.tooltip}
      onReset={resettable ? () => set(setting.default as Json) : undefined}
    >
      <SettingEditor {...props} label={label} set={set} />
    </PropertyRow>
  );
}
