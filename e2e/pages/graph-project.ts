// Opens a Blueprint with given nodes, for the tests of the canvas.
import type { BlueprintAsset, GraphNode, Project } from '#runtime/project/schema.ts';
import type { Wirework } from '../fixture.ts';
import { GraphCanvas } from './graph.ts';
import { readSaved } from './saved-files.ts';
import { Workbench } from './workbench.ts';

export async function openGraph(
  wirework: Wirework,
  nodes: Record<string, GraphNode>,
  door: Partial<BlueprintAsset> = {},
  others: Project['assets'] = {},
) {
  const BP_Door: BlueprintAsset = {
    kind: 'blueprint',
    parent: 'Actor',
    ...door,
    graphs: { EventGraph: { kind: 'event', nodes }, ...door.graphs },
  };
  const project = {
    format: 1,
    name: 'Doors',
    startLevel: 'Main',
    assets: { Main: { kind: 'level' as const }, BP_Door, ...others },
  };
  const { page, folder } = await wirework.open({ project, asset: 'BP_Door' });
  const [editor, graph] = [new Workbench(page), new GraphCanvas(page)];
  await graph.canvas.waitFor();
  /** Saves, and gives a graph's nodes as the file holds them. */
  const saved = async (name = 'EventGraph'): Promise<Record<string, GraphNode>> => {
    await editor.save();
    return (await readSaved(folder, 'content/BP_Door.blueprint.json')).graphs[name].nodes ?? {};
  };
  return { page, folder, editor, graph, saved };
}
