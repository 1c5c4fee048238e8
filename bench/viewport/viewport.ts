// What the 3D view asks of the GPU, by counts, in the built editor.
import type { Page } from '@playwright/test';
import { newProject } from '#authoring/new-project.ts';
import type { LevelAsset, PlacedActor, Project } from '#runtime/project/schema.ts';
import { Stage } from '../canvas/stage.ts';
import { figure, type Table } from '../report.ts';
import { countGpuUse, type GpuCounts } from './gpu-counts.ts';

const MESH_COUNTS = [10, 100, 1000, 5000];
const ROUNDS = 50;
/** Each shader and shape is first made when it is needed, and then kept. */
const WARM_UP_ROUNDS = 2;
const SMALL_WINDOW = { width: 1000, height: 600 };

function levelWith(actors: readonly PlacedActor[]): Project {
  const project = newProject('Viewport');
  const level = project.assets.Main as LevelAsset;
  return { ...project, assets: { Main: { ...level, actors: [...(level.actors ?? []), ...actors] } } };
}

function cubes(count: number): PlacedActor[] {
  return Array.from({ length: count }, (_, index) => ({
    name: `Cube${index}`,
    class: 'StaticMeshActor',
    transform: { Location: { X: 150 * Math.floor(index / 50), Y: 150 * (index % 50), Z: 50 } },
    values: { 'StaticMeshComponent.Color': { R: index / count, G: 0.4, B: 0.2, A: 1 } },
  }));
}

async function open(stage: Stage, actors: readonly PlacedActor[]): Promise<Page> {
  const page = await stage.openAsset(levelWith(actors), 'Main', countGpuUse);
  await page.setViewportSize(SMALL_WINDOW);
  await page.waitForFunction(() => (window as unknown as GpuCounts).pictures > 0);
  return page;
}

/** Presses a button of the toolbar, and gives the counts once the picture that follows from it is drawn. */
async function press(page: Page, name: 'Play' | 'Simulate' | 'Stop'): Promise<GpuCounts> {
  const read = (): Promise<GpuCounts> =>
    page.evaluate(() => {
      const { liveResources, drawCalls, pictures } = window as unknown as GpuCounts;
      return { liveResources, drawCalls, pictures };
    });
  await page.getByRole('toolbar').getByRole('button', { name, exact: true }).click();
  if (name === 'Stop') await page.getByRole('button', { name: 'Add Actor' }).waitFor();
  else await page.getByRole('timer', { name: 'Frame' }).filter({ hasText: /[1-9]/ }).waitFor();
  await page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
  return read();
}

async function drawCalls(stage: Stage): Promise<Table> {
  const calls: number[] = [];
  for (const count of MESH_COUNTS) {
    const page = await open(stage, cubes(count));
    calls.push((await press(page, 'Play')).drawCalls);
    await page.close();
  }
  return {
    title: 'Draw calls in a picture of a game',
    headings: ['Cubes, each of its own colour', 'Calls', 'To the fewest cubes'],
    rows: MESH_COUNTS.map((count, index) => ({
      label: figure(count),
      figures: [`${calls[index]}`],
      ratio: calls[index]! / calls[0]!,
      goal: { atMost: 1 },
    })),
  };
}

async function leaks(stage: Stage): Promise<Table> {
  const others = ['TextRenderActor', 'SpotLightActor', 'PointLightActor', 'TriggerBox'];
  const page = await open(stage, [...cubes(20), ...others.map((name) => ({ name: `A${name}`, class: name }))]);
  await page.getByRole('treeitem', { name: 'Floor', exact: true }).click();
  const rounds = async (count: number, start: 'Play' | 'Simulate'): Promise<GpuCounts['liveResources']> => {
    await press(page, start);
    const { liveResources } = await press(page, 'Stop');
    return count > 1 ? rounds(count - 1, start) : liveResources;
  };
  await rounds(WARM_UP_ROUNDS, 'Simulate');
  const before = await rounds(WARM_UP_ROUNDS, 'Play');
  await rounds(ROUNDS / 10, 'Simulate');
  const after = await rounds(ROUNDS, 'Play');
  return {
    title: `GPU resources over ${ROUNDS} rounds of Play and Stop, and ${ROUNDS / 10} of Simulate`,
    headings: ['Kind', 'Before', 'After', 'Gained'],
    rows: Object.entries(before).map(([kind, count]) => ({
      label: kind,
      figures: [`${count}`, `${after[kind]}`],
      ratio: after[kind]! - count,
      goal: { atMost: 0 },
    })),
  };
}

export async function benchViewport(): Promise<Table[]> {
  const stage = new Stage();
  try {
    await stage.start();
    return [await drawCalls(stage), await leaks(stage)];
  } finally {
    await stage.stop();
  }
}
