import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { completeLiteral, sameLiteral } from '#authoring/literal-editing.ts';
import { lookup } from '#runtime/project/lookup.ts';
import { labelOf } from '#runtime/project/names.ts';
import type { Json } from '#runtime/project/schema.ts';
import type { ClassInfo, VariableInfo } from '#runtime/symbols/members.ts';
import { Button } from '../controls/Button.tsx';
import { PropertyRow, Section } from '../controls/Section.tsx';
import { classLabel } from '../values/type-style.ts';
import { needsFullWidth, ValueEditor } from '../values/ValueEditor.tsx';

interface Props {
  /** The class whose variables and properties are listed. */
  readonly info: ClassInfo;
  /** The overrides that are edited, by variable name, or by `Component.Property` with a `prefix`. */
  readonly values: Readonly<Record<string, Json>> | undefined;
  /** Chooses the specifier that says what is shown: `onDefaults` or `onInstances`. */
  readonly on: 'defaults' | 'instances';
  /** Goes before each name to make its key, such as `Mesh.`. */
  readonly prefix?: string;
  /** The level whose placed actors an object reference may name. */
  readonly level?: string;
  /** What a variable holds without an override. Where it gives nothing, that is the default of `info`. */
  baseOf?(variable: VariableInfo): Json | undefined;
  /** Leaves variables out, such as a transform that is shown elsewhere. */
  hide?(variable: VariableInfo): boolean;
  /** Undefined removes the override. */
  onChange(key: string, value: Json | undefined): void;
}

/** A section for each category of a class's variables, with a way to reset each that differs from its default. */
export function PropertyList({ info, values, on, prefix = '', level, baseOf, hide, onChange }: Props): ReactElement {
  const exposureOf = ({ spec }: VariableInfo): string =>
    on === 'defaults' ? (spec.onDefaults ?? 'edit') : (spec.onInstances ?? 'hide');
  const categoryOf = ({ spec, origin, owner }: VariableInfo): string =>
    spec.category?.replaceAll('|', ' > ') ?? (origin === 'property' ? classLabel(owner.name) : 'Default');
  const all = [...info.variables.values()].filter((variable) => exposureOf(variable) !== 'hide' && !hide?.(variable));
  const shown = [
    ...all.filter(({ origin }) => origin === 'variable'),
    ...all.filter(({ origin }) => origin === 'property'),
  ];
  const strays = Object.keys(values ?? {}).filter((key) => {
    const name = key.slice(prefix.length);
    return key.startsWith(prefix) && !info.variables.has(name.split('.')[0] ?? name);
  });

  function row(variable: VariableInfo): ReactElement {
    const { name, type, spec } = variable;
    const key = prefix + name;
    const label = labelOf(name);
    const base = completeLiteral(type, firstGiven(baseOf?.(variable), info.overrides.get(name), spec.default));
    const own = lookup(values, key);
    return (
      <PropertyRow
        key={name}
        label={label}
        tooltip={spec.tooltip}
        stacked={needsFullWidth(type)}
        onReset={own === undefined ? undefined : () => onChange(key, undefined)}
      >
        <ValueEditor
          {...{ label, type, level }}
          value={firstGiven(own, base)}
          min={spec.min}
          max={spec.max}
          bitmask={spec.bitmask}
          disabled={exposureOf(variable) === 'view'}
          onChange={(value) => onChange(key, sameLiteral(type, value, base) ? undefined : value)}
        />
      </PropertyRow>
    );
  }

  return (
    <>
      {[...new Set(shown.map(categoryOf))].map((category) => (
        <Section key={category} title={category}>
          {shown.filter((variable) => categoryOf(variable) === category).map(row)}
        </Section>
      ))}
      {strays.length > 0 && (
        <Section title="No Longer Exists">
          {strays.map((key) => (
            <PropertyRow key={key} label={key} tooltip={`${info.name} has no ${key}, so this value does nothing.`}>
              <Button icon={Trash2} aria-label={`Remove ${key}`} onClick={() => onChange(key, undefined)}>
                Remove Value
              </Button>
            </PropertyRow>
          ))}
        </Section>
      )}
    </>
  );
}

/** Null is a literal too: None. */
function firstGiven(...literals: readonly (Json | undefined)[]): Json | undefined {
  return literals.find((literal) => literal !== undefined);
}
