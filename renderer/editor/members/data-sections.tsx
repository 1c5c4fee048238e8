// The sections of My Blueprint that list variables, dispatchers and components.
import { Eye, EyeOff, Megaphone } from 'lucide-react';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { addDispatcher, deleteDispatcher } from '#authoring/members/dispatcher-edits.ts';
import { duplicateVariable } from '#authoring/members/duplicates.ts';
import { addVariable, deleteVariable } from '#authoring/members/variable-edits.ts';
import { graphsOf, lookup } from '#runtime/project/lookup.ts';
import type { Variable } from '#runtime/project/schema.ts';
import type { SymbolRef } from '#runtime/symbols/members.ts';
import { IconButton } from '../controls/Button.tsx';
import { confirmDeleteSymbol } from '../find/confirm-delete.tsx';
import { timelineNamed } from '#runtime/symbols/timelines.ts';
import { timelineActions } from '../curves/timeline-actions.ts';
import { apply } from '../state/document.ts';
import { applySymbolRename } from '../state/renames.ts';
import type { Selection } from '../state/selection.ts';
import { reveal, select } from '../state/workspace.ts';
import { classLabel, typeLabel } from '../values/type-style.ts';
import { TypeIcon } from '../values/TypeIcon.tsx';
import { freeName, type Member, type MemberSection, type MemberSource } from './member.ts';

export const useInheritedVariables = create(() => ({ shown: false }));

function InheritedToggle(): ReactElement {
  const { shown } = useInheritedVariables();
  return (
    <IconButton
      icon={shown ? Eye : EyeOff}
      label="Show Inherited Variables"
      aria-pressed={shown}
      onClick={() => useInheritedVariables.setState({ shown: !shown })}
    />
  );
}

function inheritedVariables({ info, inherited }: MemberSource): Member[] {
  if (!inherited) return [];
  return [...info.variables.values()]
    .filter(({ owner, origin, spec }) => owner !== info && origin !== 'component' && !spec.private)
    .map(({ name, type, owner, origin, spec, symbol }) => {
      const place = { asset: owner.name, member: name };
      return {
        name,
        icon: <TypeIcon type={type} />,
        place,
        note: typeLabel(type),
        category: `From ${origin === 'property' ? classLabel(owner.name) : owner.name}`,
        tooltip: spec.tooltip,
        symbol,
        open: origin === 'variable' ? () => reveal(place) : undefined,
        openLabel: 'Go to Declaration',
      };
    });
}

/** The class's variables or, with `within`, the locals of a function or a macro. */
export function variables(source: MemberSource, within?: string): MemberSection {
  const { symbols, info, asset: owner } = source;
  const asset = info.name;
  const graph = within === undefined ? undefined : lookup(graphsOf(owner), within);
  const declared: readonly Variable[] = (graph ? graph.locals : 'variables' in owner && owner.variables) || [];
  const selectionOf = (name: string): Selection =>
    within === undefined ? { kind: 'variable', asset, name } : { kind: 'local', asset, graph: within, name };
  const members = declared.map(({ name, type: typeName, category, tooltip }): Member => {
    const type = symbols.type(typeName);
    const symbol: SymbolRef = { kind: graph ? 'local' : 'variable', asset, within, name };
    return {
      name,
      icon: <TypeIcon type={type} />,
      place: { asset, graph: within, member: name },
      note: typeLabel(type),
      category,
      tooltip,
      symbol,
      selection: selectionOf(name),
      rename: (newName) => applySymbolRename(symbol, newName),
      remove: () => confirmDeleteSymbol(symbol, () => apply(deleteVariable(symbol))),
      duplicate() {
        const copy = freeName(name, asset, graph);
        if (!apply(duplicateVariable(symbol, copy))) return undefined;
        select(selectionOf(copy));
        return copy;
      },
    };
  });
  function add(): string | undefined {
    const name = freeName(graph ? 'NewLocalVar' : 'NewVar', asset, graph);
    // As in Unreal, a new variable has the type of the one before it.
    if (!apply(addVariable({ asset, within, name }, declared.at(-1)?.type ?? 'bool'))) return undefined;
    select(selectionOf(name));
    return name;
  }
  return graph
    ? { title: 'Local Variables', noun: 'Local Variable', hint: `Add one that only ${within} sees.`, members, add }
    : {
        title: 'Variables',
        noun: 'Variable',
        hint: 'Add a variable to keep a value.',
        members: [...members, ...inheritedVariables(source)],
        actions: <InheritedToggle />,
        add,
      };
}

export function dispatchers({ info, asset: owner }: MemberSource): MemberSection {
  const asset = info.name;
  const members = (('dispatchers' in owner && owner.dispatchers) || []).map(({ name, category, tooltip }): Member => {
    const symbol = { kind: 'dispatcher', asset, name } as const;
    return {
      name,
      icon: <Megaphone className="muted" />,
      place: { asset, member: name },
      category,
      tooltip,
      symbol,
      selection: symbol,
      rename: (newName) => applySymbolRename(symbol, newName),
      remove: () => confirmDeleteSymbol(symbol, () => apply(deleteDispatcher(asset, name))),
    };
  });
  function add(): string | undefined {
    const name = freeName('NewEventDispatcher', asset);
    if (!apply(addDispatcher(asset, name))) return undefined;
    select({ kind: 'dispatcher', asset, name });
    return name;
  }
  return {
    title: 'Event Dispatchers',
    noun: 'Event Dispatcher',
    hint: 'Add one to notify other objects.',
    members,
    add,
  };
}

export function components({ info }: MemberSource): MemberSection | false {
  const members = [...info.variables.values()]
    .filter(({ origin }) => origin === 'component')
    .map(({ name, type, symbol }): Member => ({
      name,
      icon: <TypeIcon type={type} />,
      place: { asset: info.name, member: name },
      note: typeLabel(type),
      symbol,
      selection: { kind: 'component', asset: info.name, name },
      ...timelineActions(timelineNamed(info, name)),
    }));
  return members.length > 0 && { title: 'Components', noun: 'Component', hint: '', members };
}
