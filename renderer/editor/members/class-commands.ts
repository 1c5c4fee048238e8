import { ListChecks, Settings2, Workflow } from 'lucide-react';
import { addLevelBlueprint } from '#authoring/members/graph-edits.ts';
import { graphsOf, lookup } from '#runtime/project/lookup.ts';
import type { AssetKind } from '#runtime/project/schema.ts';
import type { Command } from '../commands/command.ts';
import { apply, currentProject } from '../state/document.ts';
import { activeAsset, openGraph, select, showPanel, useWorkspace } from '../state/workspace.ts';

function showsInDetails(
  kind: 'class-defaults' | 'class-settings',
  ...assetKinds: readonly AssetKind[]
): Pick<Command, 'menu' | 'enabled' | 'checked' | 'run'> {
  return {
    menu: ['Edit', 'class'],
    enabled: () => assetKinds.some((fitting) => fitting === lookup(currentProject().assets, activeAsset() ?? '')?.kind),
    checked: () => useWorkspace.getState().selection.kind === kind,
    run() {
      const asset = activeAsset();
      if (asset !== undefined) select({ kind, asset });
      showPanel('details');
    },
  };
}

export const classSettingsCommand: Command = {
  id: 'class.settings',
  title: 'Class Settings',
  icon: Settings2,
  ...showsInDetails('class-settings', 'blueprint', 'macro-library'),
};

export const classDefaultsCommand: Command = {
  id: 'class.defaults',
  title: 'Class Defaults',
  icon: ListChecks,
  ...showsInDetails('class-defaults', 'blueprint'),
};

function eventGraphOf(level: string): string | undefined {
  return Object.entries(graphsOf(lookup(currentProject().assets, level))).find(([, { kind }]) => kind === 'event')?.[0];
}

export const levelBlueprintCommand: Command = {
  id: 'class.level-blueprint',
  title: 'Level Blueprint',
  icon: Workflow,
  menu: ['Edit', 'class'],
  enabled: () => useWorkspace.getState().level !== undefined,
  run() {
    const { level } = useWorkspace.getState();
    if (level === undefined) return;
    if (eventGraphOf(level) === undefined) apply(addLevelBlueprint(level));
    const graph = eventGraphOf(level);
    if (graph !== undefined) openGraph(level, graph);
  },
};

export const CLASS_COMMANDS: readonly Command[] = [classSettingsCommand, classDefaultsCommand, levelBlueprintCommand];
