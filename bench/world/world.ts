import { loadPhysics } from '#runtime/physics/rapier.ts';
import type { Table } from '../report.ts';
import { benchMemory } from './memory.ts';
import { benchSteps } from './steps.ts';

export async function benchWorld(): Promise<Table[]> {
  await loadPhysics();
  return [await benchSteps(), await benchMemory()];
}
