import { isA, type ClassInfo } from '#runtime/symbols/members.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import type { Choice } from '../controls/ChoiceList.tsx';
import { classLabel } from './type-style.ts';

/** The classes that derive from `base`, for a `Picker`: the project's Blueprints, then the built-in ones. */
export function classChoices(
  symbols: Symbols,
  base: string,
  keep: (info: ClassInfo) => boolean = () => true,
): Choice[] {
  const fitting = [...symbols.classes.values()]
    .filter((info) => isA(info, base) && keep(info))
    .toSorted((a, b) => a.name.localeCompare(b.name));
  const blueprints = fitting
    .filter(({ kind }) => kind === 'blueprint' || kind === 'interface')
    .map(({ name, parent }) => ({
      value: name,
      label: name,
      group: 'Blueprints',
      description: parent && `A kind of ${classLabel(parent.name)}.`,
    }));
  if (base === 'LevelScriptActor')
    return fitting.filter(({ kind }) => kind === 'level').map(({ name }) => ({ value: name, label: name }));
  const builtIn = fitting
    .filter(({ kind }) => kind === 'native')
    .map(({ name, native }) => ({
      value: name,
      label: classLabel(name),
      group: 'Built In',
      description: native.declaration.description,
    }));
  return [...blueprints, ...builtIn];
}
