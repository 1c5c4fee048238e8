import { useVirtualizer } from '@tanstack/react-virtual';
import { ListTree, SearchX } from 'lucide-react';
import { useEffect, useRef, useState, type ComponentProps, type KeyboardEvent, type ReactElement } from 'react';
import { placedActors } from '#authoring/level/actor-edits.ts';
import { actorAttachFault } from '#authoring/level/attachment.ts';
import type { PlacedActor } from '#runtime/project/schema.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { isTextField } from '../commands/shortcuts.ts';
import { EmptyState } from '../controls/EmptyState.tsx';
import { SearchField } from '../controls/SearchField.tsx';
import { Tree } from '../controls/Tree.tsx';
import { levelBlueprintCommand } from '../members/class-commands.ts';
import { useLiveWorld } from '../play/use-live-world.ts';
import { useAllProblems } from '../problems/all-problems.ts';
import { useDocument } from '../state/document.ts';
import { useWorkspace } from '../state/workspace.ts';
import { ActorRow } from './ActorRow.tsx';
import { attachInLevel, selectActors, selectedActors, toggleActor } from './level-actions.ts';
import { liveActors, outlinerRows } from './outliner-rows.ts';
import { SCENE_SCOPE } from './scene-commands.ts';
import './scene.css';

const NO_ACTORS: readonly PlacedActor[] = [];
/** As `--row-height`. */
const ROW_HEIGHT = 24;

type DropProps = Pick<ComponentProps<'div'>, 'className' | 'onDragOver' | 'onDragLeave' | 'onDrop'>;

/** The actors of the open level, or those of the game while it plays. */
export function Outliner(): ReactElement {
  const level = useWorkspace((state) => state.level);
  const world = useLiveWorld();
  const placed = useDocument(({ project }) => {
    const actors = placedActors(project, world?.level?.name ?? level);
    return actors.length > 0 ? actors : NO_ACTORS;
  });
  const selected = useWorkspace(selectedActors);
  const problems = useAllProblems().filter(({ asset, graph }) => asset === level && graph === undefined);
  const [search, setSearch] = useState('');
  const [folded, setFolded] = useState<ReadonlySet<string>>(new Set());
  const [drag, setDrag] = useState<{ readonly names: readonly string[]; readonly over?: string }>();
  const actors = world ? liveActors(world) : placed;
  const rows = outlinerRows(actors, search, folded);
  const indexOf = (name: string | undefined): number => rows.findIndex(({ actor }) => actor.name === name);
  const fold = (name: string, shut: boolean): void =>
    setFolded(new Set(shut ? [...folded, name] : [...folded].filter((other) => other !== name)));

  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 12,
  });
  const items = list.getVirtualItems();

  const latest = selected.at(-1);
  useEffect(() => {
    if (indexOf(latest) >= 0) list.scrollToIndex(indexOf(latest));
  }, [latest]);

  /** Selects the rows from the one that was selected first up to this one. */
  function selectUpTo(to: number): void {
    const from = indexOf(selected[0]) < 0 ? to : indexOf(selected[0]);
    const names = rows.slice(Math.min(from, to), Math.max(from, to) + 1).map(({ actor }) => actor.name);
    selectActors(from <= to ? names : names.reverse());
  }

  /** As in Unreal, a drop on its own parent detaches an actor. So does one below the rows. */
  function dropTarget(parent: string | undefined): DropProps {
    if (!drag || world) return {};
    const over = parent ?? '';
    const fits = parent === undefined || !drag.names.some((name) => actorAttachFault(placed, name, parent));
    return {
      className: parent !== undefined && drag.over === over ? 'drop-target' : '',
      onDragOver(event) {
        event.stopPropagation();
        if (!fits) return;
        event.preventDefault();
        if (drag.over !== over) setDrag({ ...drag, over });
      },
      onDragLeave: () => setDrag({ names: drag.names }),
      onDrop(event) {
        event.preventDefault();
        event.stopPropagation();
        setDrag(undefined);
        const hangsThere = placed.every((actor) => !drag.names.includes(actor.name) || actor.parent === parent);
        attachInLevel(drag.names, hangsThere ? undefined : parent);
        fold(over, false);
      },
    };
  }

  // The tree's own Home and End know only the rows that are drawn.
  function onKeyDownCapture(event: KeyboardEvent): void {
    const row = event.key === 'Home' ? rows[0] : event.key === 'End' ? rows.at(-1) : undefined;
    if (!row || isTextField(event.target)) return;
    event.preventDefault();
    event.stopPropagation();
    selectActors([row.actor.name]);
    setFocusWanted(row.actor.name);
  }
  const [focusWanted, setFocusWanted] = useState<string>();
  useEffect(() => {
    if (focusWanted === undefined || !items.some(({ index }) => rows[index]?.actor.name === focusWanted)) return;
    scroller.current?.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
    setFocusWanted(undefined);
  });

  const placedNames = new Set(world && placed.map(({ name }) => name));
  return (
    <>
      <div className="panel-bar">
        <SearchField label="Search Actors" value={search} onChange={setSearch} />
        <CommandButton command={{ ...levelBlueprintCommand, title: 'Open Level Graph' }} />
      </div>
      {actors.length === 0 && (
        <EmptyState icon={ListTree} title="No actors yet">
          Drag a Blueprint into the viewport, or click Add above it.
        </EmptyState>
      )}
      {actors.length > 0 && rows.length === 0 && (
        <EmptyState icon={SearchX} title="No actor matches">
          Try fewer letters.
        </EmptyState>
      )}
      {level !== undefined && rows.length > 0 && (
        <Tree
          {...dropTarget(undefined)}
          ref={scroller}
          label="Actors"
          className="panel-scroll"
          aria-multiselectable
          data-command-scope={SCENE_SCOPE}
          onKeyDownCapture={onKeyDownCapture}
        >
          <div className="outliner-rows" style={{ height: list.getTotalSize(), paddingTop: items[0]?.start }}>
            {items.map(({ index }) => {
              const { actor, depth, expanded } = rows[index]!;
              const { name } = actor;
              return (
                <ActorRow
                  key={name}
                  {...{ level, actor, depth, expanded }}
                  {...dropTarget(name)}
                  origin={!world ? 'level' : placedNames.has(name) ? 'placed' : 'spawned'}
                  selected={selected.includes(name)}
                  problem={problems.find(({ member }) => member === name)}
                  onExpandedChange={(open) => fold(name, !open)}
                  onDragStart={() => setDrag({ names: selected.includes(name) ? selected : [name] })}
                  onDragEnd={() => setDrag(undefined)}
                  onSelect={({ ctrlKey, metaKey, shiftKey }) => {
                    if (shiftKey) selectUpTo(index);
                    else if (ctrlKey || metaKey) toggleActor(name);
                    else selectActors([name]);
                  }}
                />
              );
            })}
          </div>
        </Tree>
      )}
    </>
  );
}
