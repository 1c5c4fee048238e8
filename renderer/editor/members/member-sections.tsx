// What My Blueprint lists. A new kind of member adds a section here.
import { Cog, Megaphone, SquareFunction, Workflow, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { EVENT_GRAPH } from '#authoring/assets/templates.ts';
import { freshName } from '#authoring/fresh-names.ts';
import { addDispatcher, deleteDispatcher } from '#authoring/members/dispatcher-edits.ts';
import { addGraph, deleteGraph, renameEventGraph } from '#authoring/members/graph-edits.ts';
import { memberNames, scopeNames } from '#authoring/members/member-names.ts';
import { addVariable, deleteVariable } from '#authoring/members/variable-edits.ts';
import { graphsOf, lookup } from '#runtime/project/lookup.ts';
import type { Place } from '#runtime/project/problem.ts';
import { CONSTRUCTION_SCRIPT, type Asset, type Graph, type Variable } from '#runtime/project/schema.ts';
import type { ClassInfo, SymbolRef } from '#runtime/symbols/members.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import { currentSymbols } from '../state/compilation.ts';
import { apply, currentProject } from '../state/document.ts';
import { applySymbolRename } from '../state/renames.ts';
import type { Selection } from '../state/selection.ts';
import { openGraph, select } from '../state/workspace.ts';
import { typeLabel } from '../values/type-style.ts';
import { TypeIcon } from '../values/TypeIcon.tsx';

export interface Member {
  readonly name: string;
  readonly icon: ReactNode;
  readonly place: Place;
  /** Shown at the right, such as a variable's type. */
  readonly note?: string;
  readonly tooltip?: string;
  readonly category?: string;
  /** What dragging it into a graph carries. */
  readonly symbol?: SymbolRef;
  /** What a click on it selects. */
  readonly selection?: Selection;
  open?(): void;
  rename?(name: string): void;
  remove?(): void;
}

export interface MemberSection {
  readonly title: string;
  /** As in "Add Function". */
  readonly noun: string;
  /** Shown while it is empty. */
  readonly hint: string;
  readonly members: readonly Member[];
  /** Gives the new member's name. Left out where the asset takes no more. */
  readonly add?: () => string | undefined;
}

export interface MemberSource {
  readonly symbols: Symbols;
  readonly info: ClassInfo;
  readonly asset: Asset;
  /** The graph in front, whose locals are listed. */
  readonly graph: string | undefined;
}

function freeName(base: string, asset: string, graph?: Graph): string {
  return freshName(base, [
    ...memberNames(currentProject(), currentSymbols(), asset),
    ...(graph ? scopeNames(graph) : []),
  ]);
}

function graphsOfKind({ asset }: MemberSource, kind: Graph['kind']): [string, Graph][] {
  return Object.entries(graphsOf(asset)).filter(([, graph]) => graph.kind === kind);
}

function graphAdder(asset: string, kind: 'event' | 'function' | 'macro', base: string): () => string | undefined {
  return () => {
    const name = freeName(base, asset);
    if (!apply(addGraph(asset, name, kind))) return undefined;
    openGraph(asset, name);
    if (kind !== 'event') select({ kind, asset, name });
    return name;
  };
}

function eventGraphs(source: MemberSource): MemberSection {
  const asset = source.info.name;
  const members = graphsOfKind(source, 'event').map(([name]): Member => ({
    name,
    icon: <Workflow className="muted" />,
    place: { asset, graph: name },
    open: () => openGraph(asset, name),
    rename: (newName) => apply(renameEventGraph(asset, name, newName)),
    remove: () => apply(deleteGraph(asset, name)),
  }));
  const add = graphAdder(asset, 'event', members.length === 0 ? EVENT_GRAPH : 'NewEventGraph');
  return { title: 'Graphs', noun: 'Graph', hint: 'Add a graph to respond to events.', members, add };
}

function callables(source: MemberSource, kind: 'function' | 'macro'): Member[] {
  const { info } = source;
  const asset = info.name;
  return graphsOfKind(source, kind).map(([name, { pure, category, tooltip }]): Member => {
    const shared = { name, place: { asset, graph: name }, open: () => openGraph(asset, name) };
    const selection: Selection = { kind, asset, name };
    if (name === CONSTRUCTION_SCRIPT) return { ...shared, selection, icon: <Wrench className="muted" /> };
    const symbol = (kind === 'function' ? info.functions : info.macros).get(name)?.symbol ?? { kind, asset, name };
    return {
      ...shared,
      icon:
        kind === 'macro' ? (
          <Cog className="muted" />
        ) : (
          <SquareFunction className={pure ? 'tone-success' : 'tone-info'} />
        ),
      category,
      tooltip,
      symbol,
      selection,
      rename: (newName) => applySymbolRename(symbol, newName),
      remove: () => apply(deleteGraph(asset, name)),
    };
  });
}

function functions(source: MemberSource): MemberSection {
  const add = graphAdder(source.info.name, 'function', 'NewFunction');
  const members = callables(source, 'function');
  return { title: 'Functions', noun: 'Function', hint: 'Add a function to reuse logic.', members, add };
}

function macros(source: MemberSource): MemberSection {
  const add = graphAdder(source.info.name, 'macro', 'NewMacro');
  return {
    title: 'Macros',
    noun: 'Macro',
    hint: 'Add a macro to reuse a flow.',
    members: callables(source, 'macro'),
    add,
  };
}

/** The class's variables or, with `within`, a function's locals. */
function variables({ symbols, info, asset: owner }: MemberSource, within?: string): MemberSection {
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
      remove: () => apply(deleteVariable(symbol)),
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
    : { title: 'Variables', noun: 'Variable', hint: 'Add a variable to keep a value.', members, add };
}

function dispatchers({ info, asset: owner }: MemberSource): MemberSection {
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
      remove: () => apply(deleteDispatcher(asset, name)),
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

function components({ info }: MemberSource): MemberSection | false {
  const members = [...info.variables.values()]
    .filter(({ origin }) => origin === 'component')
    .map(({ name, type, symbol }): Member => ({
      name,
      icon: <TypeIcon type={type} />,
      place: { asset: info.name, member: name },
      note: typeLabel(type),
      symbol,
      selection: { kind: 'component', asset: info.name, name },
    }));
  return members.length > 0 && { title: 'Components', noun: 'Component', hint: '', members };
}

export function memberSections(source: MemberSource): MemberSection[] {
  const { asset, graph } = source;
  const isClass = asset.kind === 'blueprint' || asset.kind === 'level';
  const inFunction = graph !== undefined && lookup(graphsOf(asset), graph)?.kind === 'function';
  return [
    isClass && eventGraphs(source),
    (isClass || asset.kind === 'function-library') && functions(source),
    (isClass || asset.kind === 'macro-library') && macros(source),
    isClass && variables(source),
    inFunction && variables(source, graph),
    isClass && dispatchers(source),
    components(source),
  ].filter((section) => section !== false);
}
