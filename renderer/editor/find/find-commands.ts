import { FileSearch, LocateFixed, Search, SearchCode } from 'lucide-react';
import { definitionsOf, subjectOf } from '#authoring/find/definitions.ts';
import type { Query } from '#authoring/find/find.ts';
import type { Subject } from '#authoring/refactor/mentions.ts';
import { formatPlace, type Place } from '#runtime/project/problem.ts';
import type { Command } from '../commands/command.ts';
import type { MenuItem } from '../controls/Menu.tsx';
import { canvasCommand } from '../graph/canvas-command.ts';
import { currentAnalysis, type Canvas } from '../graph/canvas.ts';
import { goTo } from '../shell/navigation.ts';
import { currentSymbols } from '../state/compilation.ts';
import type { Selection } from '../state/selection.ts';
import { activeAsset, useWorkspace } from '../state/workspace.ts';
import { showFind, showReferences, showSearch } from './find-state.ts';

const FIND_REFERENCES = 'Alt+Shift+F';

function selectedSubject(selection: Selection): Subject | undefined {
  if (selection.kind === 'none') return undefined;
  const { asset } = selection;
  const info = currentSymbols().classes.get(asset);
  switch (selection.kind) {
    case 'variable':
    case 'component':
      return info?.variables.get(selection.name)?.symbol;
    case 'function':
      return info?.functions.get(selection.name)?.symbol;
    case 'macro':
      return info?.macros.get(selection.name)?.symbol;
    case 'dispatcher':
      return info?.dispatchers.get(selection.name)?.symbol;
    case 'local':
      return { kind: 'local', asset, within: selection.graph, name: selection.name };
    case 'actors':
      return { kind: 'actor', asset, name: selection.names[0]! };
    default:
      return { kind: 'asset', name: asset };
  }
}

function nodeQuery({ asset, graph, ids: [id = ''] }: Extract<Selection, { kind: 'nodes' }>): Query | undefined {
  const analysis = currentAnalysis(asset, graph);
  const entry = analysis?.nodes.get(id);
  if (!analysis || !entry) return undefined;
  const { symbols, owner } = analysis.scope;
  const isEntry = entry.node.type === 'Function.Entry';
  const subject = isEntry ? owner.functions.get(graph)?.symbol : subjectOf(entry.shape, symbols);
  return subject ? { kind: 'references', subject } : { kind: 'nodes', type: entry.node.type, title: entry.shape.title };
}

function selectionQuery(): Query | undefined {
  const { selection, selectedAsset } = useWorkspace.getState();
  if (selection.kind === 'nodes') return nodeQuery(selection);
  const subject = selectedSubject(selection) ?? (selectedAsset && ({ kind: 'asset', name: selectedAsset } as const));
  return subject ? { kind: 'references', subject } : undefined;
}

/** For the menu of a row. */
export function referencesItem(subject: Subject): MenuItem {
  return { label: 'Find References', icon: SearchCode, shortcut: FIND_REFERENCES, run: () => showReferences(subject) };
}

/** Props for a row, so that the shortcut means this row while the focus is in it. */
export function referencesTarget(subject: Subject | undefined): { 'data-subject'?: string } {
  return { 'data-subject': subject && JSON.stringify(subject) };
}

function focusedSubject(): Subject | undefined {
  const text = document.activeElement?.closest<HTMLElement>('[data-subject]')?.dataset.subject;
  return text === undefined ? undefined : (JSON.parse(text) as Subject);
}

export const referencesCommand: Command = {
  id: 'find.references',
  title: 'Find References',
  icon: SearchCode,
  shortcuts: [FIND_REFERENCES],
  menu: ['Edit', 'find'],
  everywhere: true,
  keepsFocus: true,
  enabled: () => (focusedSubject() ?? selectionQuery()) !== undefined,
  run() {
    const subject = focusedSubject();
    const query = selectionQuery();
    if (subject) showReferences(subject);
    else if (query) showFind(query);
  },
};

function definitionsAt({ analysis, scope }: Canvas, id: string | undefined): Place[] {
  const entry = analysis.nodes.get(id ?? '');
  return entry ? definitionsOf(entry, scope) : [];
}

export function goToDefinition(canvas: Canvas, id: string | undefined): void {
  const places = definitionsAt(canvas, id);
  if (places.length === 1) goTo(places[0]!);
  if (places.length <= 1) return;
  const entries = places.map((place) => ({
    label: formatPlace({ asset: place.asset, graph: place.graph }),
    note: place.graph === undefined ? 'Interface' : undefined,
    run: () => goTo(place),
  }));
  canvas.open({ kind: 'menu', at: canvas.target, entries });
}

export const definitionCommand = canvasCommand(
  'go-to-definition',
  { title: 'Go to Definition', icon: LocateFixed, shortcuts: ['Alt+G'], menu: ['Go', 'places'] },
  (canvas) => goToDefinition(canvas, canvas.selected[0]),
  (canvas) => canvas.selected.length === 1 && definitionsAt(canvas, canvas.selected[0]).length > 0,
);

export const FIND_COMMANDS: readonly Command[] = [
  {
    id: 'find.in-blueprint',
    title: 'Find in Blueprint',
    icon: Search,
    shortcuts: ['Ctrl+F'],
    menu: ['Edit', 'find'],
    everywhere: true,
    run() {
      const { levelInFront, level } = useWorkspace.getState();
      showSearch(levelInFront ? level : activeAsset());
    },
  },
  {
    id: 'find.in-project',
    title: 'Find in Project',
    icon: FileSearch,
    shortcuts: ['Ctrl+Shift+F'],
    menu: ['Edit', 'find'],
    everywhere: true,
    run: () => showSearch(),
  },
  referencesCommand,
  definitionCommand,
];
