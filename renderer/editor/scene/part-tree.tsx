// What the Components panel and a widget's Hierarchy share.
import type { ComponentProps, ReactElement } from 'react';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import { AssetIcon } from '../content/asset-style.tsx';
import { TreeRow } from '../controls/Tree.tsx';
import { useAsset } from '../state/document.ts';
import { select, useWorkspace } from '../state/workspace.ts';

/** A part of a missing class is not in its owner, but still needs a row to be deleted from. */
export function useBrokenParts(owner: ClassInfo): string[] {
  const blueprint = useAsset(owner.name);
  const listed = (blueprint?.kind === 'blueprint' && blueprint.components) || [];
  return listed.map(({ name }) => name).filter((name) => !owner.components.has(name));
}

/** The Blueprint's own row, which selects its defaults. */
export function SelfRow({
  asset,
  ...rest
}: { readonly asset: string } & Omit<ComponentProps<typeof TreeRow>, 'label'>): ReactElement {
  const selected = useWorkspace(({ selection }) => selection.kind === 'class-defaults' && selection.asset === asset);
  return (
    <TreeRow
      {...rest}
      label={`${asset} (Self)`}
      icon={<AssetIcon asset={asset} />}
      selected={selected}
      onSelect={() => select({ kind: 'class-defaults', asset })}
    />
  );
}
