import { useEffect, useRef, useState, type ComponentProps, type DragEvent, type ReactElement } from 'react';
import { controlValue } from '#authoring/widgets/animation-edits.ts';
import {
  childrenOf,
  dropFault,
  lineageOf,
  outermost,
  type Cargo,
  type Destination,
} from '#authoring/widgets/tree-edits.ts';
import { isA, type ClassInfo, type SymbolRef } from '#runtime/symbols/members.ts';
import { Hint } from '../controls/Section.tsx';
import { Tree, TreeRow } from '../controls/Tree.tsx';
import { useAllProblems } from '../problems/all-problems.ts';
import { ProblemMark } from '../problems/ProblemMark.tsx';
import { classIcon } from '../scene/class-icons.ts';
import { SelfRow, useBrokenParts } from '../scene/part-tree.tsx';
import { currentSymbols } from '../state/compilation.ts';
import { SYMBOL_DRAG } from '../state/drag-types.ts';
import { applySymbolRename } from '../state/renames.ts';
import { openDesigner } from '../state/workspace.ts';
import { classLabel } from '../values/type-style.ts';
import { dropCargo } from './control-actions.ts';
import { controlMenu } from './designer-commands.ts';
import {
  DESIGNER_SCOPE,
  selectControls,
  toggleControl,
  useActiveWidget,
  useDesigner,
  useSelectedControls,
} from './designer-state.ts';
import { cargoOf, dragSource } from './widget-drag.ts';
import './designer.css';

type Zone = 'before' | 'inside' | 'after';

interface Hover {
  /** Left out for the Blueprint's own row. */
  readonly row?: string;
  readonly zone: Zone;
  readonly fault?: string;
}

/** The share of a panel's row, at its top and its bottom, in which a drop goes beside it. */
const EDGE = 0.25;

function zoneAt(owner: ClassInfo, row: string | undefined, { currentTarget, clientY }: DragEvent): Zone {
  const part = owner.components.get(row ?? '');
  if (part?.parent === undefined) return 'inside';
  const { top, height } = currentTarget.getBoundingClientRect();
  const edge = isA(part.class, 'PanelWidget') ? EDGE : 0.5;
  const share = (clientY - top) / height;
  return share < edge ? 'before' : share >= 1 - edge ? 'after' : 'inside';
}

function destinationOf(owner: ClassInfo, row: string | undefined, zone: Zone): Destination {
  if (zone === 'inside') return { parent: row ?? childrenOf(owner, undefined)[0]?.name };
  const { parent } = owner.components.get(row!)!;
  const siblings = childrenOf(owner, parent).map(({ name }) => name);
  return { parent, before: zone === 'before' ? row : siblings[siblings.indexOf(row!) + 1] };
}

export function Hierarchy(): ReactElement | undefined {
  const owner = useActiveWidget();
  return owner && <ControlTree key={owner.name} owner={owner} />;
}

function ControlTree({ owner }: { readonly owner: ClassInfo }): ReactElement {
  const asset = owner.name;
  const selected = useSelectedControls(asset);
  const renaming = useDesigner((state) => state.renaming);
  const problems = useAllProblems().filter((problem) => problem.asset === asset && problem.graph === undefined);
  const [folded, setFolded] = useState<readonly string[]>([]);
  const [hover, setHover] = useState<Hover>();
  const scroller = useRef<HTMLDivElement>(null);
  const latest = selected.at(-1);
  const above = lineageOf(owner, latest).slice(1).join();

  useEffect(() => {
    setFolded((names) => names.filter((name) => !above.split(',').includes(name)));
    const request = requestAnimationFrame(() =>
      scroller.current?.querySelector('[data-latest]')?.scrollIntoView({ block: 'nearest' }),
    );
    return () => cancelAnimationFrame(request);
  }, [latest, above]);

  // The row that had the focus may be gone, and Paste must still work after Cut.
  const count = owner.components.size;
  const lastCount = useRef(count);
  useEffect(() => {
    if (count !== lastCount.current && document.activeElement === document.body) scroller.current?.focus();
    lastCount.current = count;
  }, [count]);

  const listed = (name: string, depth: number): (readonly [string, number])[] => [
    [name, depth],
    ...(folded.includes(name) ? [] : childrenOf(owner, name).flatMap((child) => listed(child.name, depth + 1))),
  ];
  const broken = useBrokenParts(owner);
  const rows = [...childrenOf(owner, undefined).map(({ name }) => name), ...broken].flatMap((name) => listed(name, 1));

  function selectRun(name: string): void {
    const names = rows.map(([row]) => row);
    const [from, to] = [names.indexOf(selected[0] ?? name), names.indexOf(name)];
    selectControls(asset, from <= to ? names.slice(Math.max(from, 0), to + 1) : names.slice(to, from + 1).reverse());
  }

  function dropTarget(
    row: string | undefined,
  ): Pick<ComponentProps<'div'>, 'className' | `on${'DragOver' | 'DragLeave' | 'Drop'}`> {
    const accept = (event: DragEvent, handle: (cargo: Cargo, zone: Zone, to: Destination) => void): void => {
      const cargo = cargoOf(event);
      if (!cargo) return;
      event.preventDefault();
      const zone = zoneAt(owner, row, event);
      handle(cargo, zone, destinationOf(owner, row, zone));
    };
    return {
      className: hover && hover.row === row ? `hierarchy-drop-${hover.zone} ${hover.fault ? 'refused' : ''}` : '',
      onDragOver: (event) =>
        accept(event, (cargo, zone, { parent }) => {
          if (hover?.row !== row || hover?.zone !== zone)
            setHover({ row, zone, fault: dropFault(currentSymbols(), owner, cargo, parent) });
        }),
      onDragLeave: () => setHover(undefined),
      onDrop: (event) =>
        accept(event, (cargo, _zone, to) => {
          setHover(undefined);
          scroller.current?.focus();
          // A row that is let go where it was picked up has not been dragged anywhere.
          if (!('names' in cargo && cargo.names.includes(row ?? ''))) dropCargo(owner, cargo, to);
        }),
    };
  }

  function controlRow([name, depth]: readonly [string, number]): ReactElement {
    const part = owner.components.get(name);
    const isOwn = (part?.owner ?? owner) === owner;
    const symbol: SymbolRef = { kind: 'component', asset: (part?.owner ?? owner).name, name };
    const Icon = classIcon(part?.class);
    const words = part && isA(part.class, 'TextBlock') && `“${controlValue(owner, name, 'Text') as string}”`;
    const cargo = ({ dataTransfer }: DragEvent): Cargo => {
      dataTransfer.setData(SYMBOL_DRAG, JSON.stringify(symbol));
      return { names: selected.includes(name) ? outermost(owner, selected) : [name] };
    };
    return (
      <TreeRow
        key={name}
        {...dropTarget(name)}
        {...(part && dragSource(cargo))}
        depth={depth}
        label={name}
        data-latest={name === latest || undefined}
        icon={<Icon className={isOwn ? undefined : 'muted'} />}
        menu={() => controlMenu(owner)}
        selected={selected.includes(name)}
        renaming={renaming === name}
        expanded={childrenOf(owner, name).length > 0 ? !folded.includes(name) : undefined}
        onExpandedChange={(open) => setFolded(open ? folded.filter((other) => other !== name) : [...folded, name])}
        onSelect={({ ctrlKey, metaKey, shiftKey }) =>
          ctrlKey || metaKey ? toggleControl(asset, name) : shiftKey ? selectRun(name) : selectControls(asset, [name])
        }
        onOpen={() => openDesigner(asset)}
        onRenamingChange={(on) => useDesigner.setState({ renaming: on ? name : undefined })}
        onRename={(newName) => applySymbolRename(symbol, newName)}
      >
        <ProblemMark problem={problems.find(({ member }) => member?.split('.')[0] === name)} />
        <span className="hierarchy-note truncate">
          {!isOwn ? 'Inherited' : words || (part && !name.startsWith(part.class.name) && classLabel(part.class.name))}
        </span>
      </TreeRow>
    );
  }

  return (
    <>
      <div ref={scroller} className="panel-scroll hierarchy" tabIndex={-1} data-command-scope={DESIGNER_SCOPE}>
        <Tree label="Hierarchy" aria-multiselectable>
          <SelfRow {...dropTarget(undefined)} asset={asset} onOpen={() => openDesigner(asset)} />
          {rows.map(controlRow)}
        </Tree>
        {rows.length <= 1 && <Hint>Drag widgets here from the Palette.</Hint>}
      </div>
      {hover?.fault && (
        <p className="designer-refusal" role="status">
          {hover.fault}
        </p>
      )}
    </>
  );
}
