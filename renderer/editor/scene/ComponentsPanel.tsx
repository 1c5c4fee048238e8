import { Anchor, Blocks, Pencil, Trash2, Unlink } from 'lucide-react';
import { useState, type ComponentProps, type DragEvent, type ReactElement } from 'react';
import {
  attachComponent,
  attachFault,
  canAttach,
  rootFault,
  setRootComponent,
} from '#authoring/components/component-edits.ts';
import type { ClassInfo, ComponentInfo, SymbolRef } from '#runtime/symbols/members.ts';
import { Button } from '../controls/Button.tsx';
import { EmptyState } from '../controls/EmptyState.tsx';
import { Hint } from '../controls/Section.tsx';
import { Tree, TreeRow } from '../controls/Tree.tsx';
import { referencesItem } from '../find/find-commands.ts';
import { useAllProblems } from '../problems/all-problems.ts';
import { ProblemMark } from '../problems/ProblemMark.tsx';
import { useSymbols } from '../state/compilation.ts';
import { apply } from '../state/document.ts';
import { SYMBOL_DRAG } from '../state/drag-types.ts';
import { applySymbolRename } from '../state/renames.ts';
import { activeAsset, useWorkspace } from '../state/workspace.ts';
import { classLabel } from '../values/type-style.ts';
import { AddComponent } from './AddComponent.tsx';
import { classIcon } from './class-icons.ts';
import { confirmDeleteComponent, selectComponent, useSelectedComponent } from './component-selection.ts';
import { Outliner } from './Outliner.tsx';
import { SelfRow, useBrokenParts } from './part-tree.tsx';
import { blueprintViewportCommand, SCENE_SCOPE } from './scene-commands.ts';
import './scene.css';

export function ComponentsPanel(): ReactElement {
  const asset = useWorkspace(activeAsset);
  const inLevelGraph = useWorkspace(({ activeTab, level }) => activeTab !== undefined && activeTab.asset === level);
  const info = useSymbols().classes.get(asset ?? '');
  // A level's parts are its actors, and its graphs want them dragged in.
  if (inLevelGraph) return <Outliner />;
  if (info?.kind === 'blueprint' && info.native.declaration.holds)
    return <ComponentTree key={info.name} owner={info} />;
  return (
    <EmptyState icon={Blocks} title="No components here">
      Open an Actor or a Widget Blueprint to see its parts.
    </EmptyState>
  );
}

function ComponentTree({ owner }: { readonly owner: ClassInfo }): ReactElement {
  const asset = owner.name;
  const selected = useSelectedComponent(asset);
  const problems = useAllProblems().filter((problem) => problem.asset === asset && problem.graph === undefined);
  const [renaming, setRenaming] = useState<string>();
  const [folded, setFolded] = useState<readonly string[]>([]);
  const [drag, setDrag] = useState<{ readonly name: string; readonly over?: string }>();
  const broken = useBrokenParts(owner);
  // What has a place and no parent hangs from the root. What has no place, such as a movement, comes last.
  const hangsFrom = ({ name, parent, class: part }: ComponentInfo): string | undefined =>
    parent ?? (name !== owner.root && canAttach(part) ? owner.root : undefined);
  const childrenOf = (parent: string | undefined): string[] =>
    [...owner.components.values()]
      .filter((component) => hangsFrom(component) === parent)
      .toSorted((a, b) => Number(canAttach(b.class)) - Number(canAttach(a.class)))
      .map(({ name }) => name);

  function dropTarget(
    parent: string | undefined,
  ): Pick<ComponentProps<'div'>, 'className' | `on${'DragOver' | 'DragLeave' | 'Drop'}`> {
    const over = parent ?? '';
    if (!drag || attachFault(owner, drag.name, parent)) return {};
    return {
      className: drag.over === over ? 'drop-target' : '',
      onDragOver(event: DragEvent) {
        event.preventDefault();
        if (drag.over !== over) setDrag({ ...drag, over });
      },
      onDragLeave: () => setDrag({ name: drag.name }),
      onDrop(event: DragEvent) {
        event.preventDefault();
        setDrag(undefined);
        // As in Unreal, a drop on its own parent detaches it.
        const target = owner.components.get(drag.name)?.parent === parent ? undefined : parent;
        apply(attachComponent(asset, drag.name, target));
      },
    };
  }

  function rows(name: string, depth: number): ReactElement[] {
    const component = owner.components.get(name);
    const declaredBy = component?.owner ?? owner;
    const isOwn = declaredBy === owner;
    const symbol: SymbolRef = { kind: 'component', asset: declaredBy.name, name };
    const children = childrenOf(name);
    const expanded = !folded.includes(name);
    const Icon = classIcon(component?.class);
    const remove = (): Promise<void> => confirmDeleteComponent(asset, name);
    const detach = (): boolean => apply(attachComponent(asset, name, undefined));
    const note = isOwn ? classLabel(component?.class.name ?? '') : 'Inherited';
    const isRoot = name === owner.root;
    const rootItem = {
      label: isRoot ? 'Use a Plain Root' : 'Make Root',
      icon: Anchor,
      disabled: isRoot ? !isOwn : rootFault(owner, name) !== undefined,
      run: () => apply(setRootComponent(asset, isRoot ? undefined : name)),
    };
    const menu = [
      component?.class.ancestry.has('SceneComponent') && rootItem,
      { label: 'Rename', icon: Pencil, shortcut: 'F2', disabled: !isOwn, run: () => setRenaming(name) },
      component?.parent !== undefined && { label: 'Detach', icon: Unlink, disabled: !isOwn, run: detach },
      referencesItem(symbol),
      { label: 'Delete', icon: Trash2, shortcut: 'Delete', disabled: !isOwn, run: remove },
    ];
    const row = (
      <TreeRow
        key={name}
        {...{ depth, menu }}
        {...dropTarget(name)}
        label={name}
        icon={<Icon className={isOwn ? undefined : 'muted'} />}
        selected={selected === name}
        renaming={renaming === name}
        expanded={children.length > 0 ? expanded : undefined}
        draggable={component !== undefined}
        onDragStart={({ dataTransfer }) => {
          dataTransfer.setData(SYMBOL_DRAG, JSON.stringify(symbol));
          setDrag({ name });
        }}
        onDragEnd={() => setDrag(undefined)}
        onExpandedChange={(open) => setFolded(open ? folded.filter((other) => other !== name) : [...folded, name])}
        onSelect={() => selectComponent(asset, name)}
        onOpen={blueprintViewportCommand.run}
        onDelete={remove}
        onRenamingChange={isOwn ? (on) => setRenaming(on ? name : undefined) : undefined}
        onRename={(newName) => applySymbolRename(symbol, newName)}
      >
        <ProblemMark problem={problems.find(({ member }) => member?.split('.')[0] === name)} />
        <span className="scene-note truncate">{isRoot ? 'Root' : note}</span>
      </TreeRow>
    );
    return [row, ...(expanded ? children.flatMap((child) => rows(child, depth + 1)) : [])];
  }

  return (
    <>
      <div className="panel-bar">
        <AddComponent owner={owner} onAdded={() => setFolded([])} />
        <span className="spacer" />
        <Button variant="ghost" icon={blueprintViewportCommand.icon} onClick={blueprintViewportCommand.run}>
          Viewport
        </Button>
      </div>
      <div className="panel-scroll" data-command-scope={SCENE_SCOPE}>
        <Tree label="Components">
          <SelfRow {...dropTarget(undefined)} asset={asset} onOpen={blueprintViewportCommand.run} />
          {[...childrenOf(undefined), ...broken].flatMap((name) => rows(name, 1))}
        </Tree>
        {owner.components.size === 0 && <Hint>Click Add to give it a shape, a light or a camera.</Hint>}
      </div>
    </>
  );
}
