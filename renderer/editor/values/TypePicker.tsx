import { useMemo, type ReactElement } from 'react';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import { elementTypes, INT, isContainer, listType, mapType, PRIMITIVES, type Type } from '#runtime/types/type.ts';
import type { Choice } from '../controls/ChoiceList.tsx';
import { Menu } from '../controls/Menu.tsx';
import { Picker } from '../controls/Picker.tsx';
import { useSymbols } from '../state/compilation.ts';
import { typeLabel } from './type-style.ts';
import { TypeIcon } from './TypeIcon.tsx';

const COMMON_TYPES = [...PRIMITIVES, 'vector', 'rotator', 'transform'];
const CONTAINERS = { single: 'Single', array: 'Array', set: 'Set', map: 'Map' } as const;
type Container = keyof typeof CONTAINERS;

const alphabetically = (a: string, b: string): number => a.localeCompare(b);

function typeChoices(symbols: Symbols, special: readonly string[]): Choice[] {
  const classes = [...symbols.classes.values()]
    .filter(({ kind }) => kind === 'native' || kind === 'blueprint' || kind === 'interface')
    .map(({ name }) => name)
    .toSorted(alphabetically);
  const common = [...special, ...COMMON_TYPES];
  const groups = {
    Common: common,
    Structures: [...symbols.structs.keys()].filter((id) => !common.includes(id)).toSorted(alphabetically),
    Enums: [...symbols.enums.keys()].toSorted(alphabetically),
    Assets: [...symbols.library.assetTypes.keys()].toSorted(alphabetically),
    'Object References': classes,
    'Class References': classes.map((name) => `class<${name}>`),
  };
  return Object.entries(groups).flatMap(([group, ids]) =>
    ids.map((value) => {
      const type = symbols.type(value);
      return { value, group, label: typeLabel(type), icon: <TypeIcon type={type} /> };
    }),
  );
}

function contained(container: Container, item: Type, mapValue: Type): Type {
  if (container === 'single' || item.kind === 'exec') return item;
  return container === 'map' ? mapType(item, mapValue) : listType(container, item);
}

interface Props {
  /** Its accessible name. */
  readonly label: string;
  /** A type as files spell it, such as `int[]`. */
  readonly value: string;
  /** Offers Exec and Wildcard too. */
  readonly forMacro?: boolean;
  /** Offers no Exec, even for a macro. */
  readonly dataOnly?: boolean;
  /** Offers no containers. */
  readonly single?: boolean;
  readonly disabled?: boolean;
  onChange(type: string): void;
}

export function TypePicker({ label, value, forMacro, dataOnly, single, disabled, onChange }: Props): ReactElement {
  const symbols = useSymbols();
  const choices = useMemo(
    () => typeChoices(symbols, forMacro ? [...(dataOnly ? [] : ['exec']), 'wildcard'] : []),
    [symbols, forMacro, dataOnly],
  );
  const type = symbols.type(value);
  const container = isContainer(type) ? type.kind : 'single';
  const [item = type, mapValue = INT] = elementTypes(type);
  const containers = (Object.keys(CONTAINERS) as Container[]).map((kind) => ({
    label: CONTAINERS[kind],
    checked: kind === container,
    run: () => onChange(contained(kind, item, mapValue).id),
  }));
  return (
    <div className="type-picker">
      <Picker
        label={label}
        value={item.id}
        choices={choices}
        disabled={disabled}
        onChange={(id) => onChange(contained(container, symbols.type(id), mapValue).id)}
      />
      {!single && (
        <Menu entries={containers}>
          <button
            type="button"
            className="field type-container"
            aria-label={`${label} Container`}
            title={`${CONTAINERS[container]}. Click to choose a single value, an array, a set or a map.`}
            disabled={disabled || item.kind === 'exec'}
          >
            <TypeIcon type={type} />
          </button>
        </Menu>
      )}
      {container === 'map' && (
        <Picker
          label={`${label} Map Value`}
          value={mapValue.id}
          choices={choices.filter((choice) => choice.value !== 'exec')}
          disabled={disabled}
          onChange={(id) => onChange(mapType(item, symbols.type(id)).id)}
        />
      )}
    </div>
  );
}
