// Saved games. A world is given every slot when it starts and keeps them as state, so play never waits for a disk.
import { nativeClass } from '../declare/class.ts';
import { assetNameFault } from '../project/names.ts';
import type { Delegate, Value } from '../types/value.ts';
import { hashData } from '../world/hash.ts';
import { callDelegate, WorldObject } from '../world/world-object.ts';
import type { World } from '../world/world.ts';

export const MAX_SAVE_LENGTH = 4_000_000;
export const MAX_SLOTS = 1000;
/** What `slotKey` can give. */
export const SLOT_KEY = /^[a-z\d_~@-]{1,80}$/;

export class SaveGame extends nativeClass('SaveGame', WorldObject, {
  description: 'Holds the variables that a game writes to a slot and reads back later.',
  unreal: 'SaveGame',
  blueprintable: true,
  abstract: true,
}) {}

/** Where slots last from one play to the next. It reports its own failures, which cannot change how a game plays. */
export interface SaveStore {
  /** The text of each slot when play begins, by `slotKey`. */
  readonly slots: Readonly<Record<string, string>>;
  /** Null deletes the slot. */
  write(key: string, text: string | null): void;
}

/** An async node that has done its work, and says so in the next frame. */
interface Completion {
  readonly frame: number;
  readonly completed: Delegate;
  readonly saveGame: WorldObject | null;
  /** The node's outputs read its one item. */
  readonly result: Value[];
}

export interface SaveState {
  readonly slots: Map<string, string>;
  completions: Completion[];
}

export function initialSaveState(slots: SaveStore['slots'] = {}): SaveState {
  // A store may list them in any order, which must not change the state's hash.
  return { slots: new Map(Object.entries(slots).sort(([a], [b]) => (a < b ? -1 : 1))), completions: [] };
}

/** Safe as a file name on every system, whatever the slot is called. Letter case is ignored. */
export function slotKey(slotName: string, userIndex: number): string {
  const name = slotName.normalize('NFC').toLowerCase();
  const readable = name.replace(/[^a-z\d_-]+/g, '_').slice(0, 40);
  const key = readable === name && !assetNameFault(name) ? name : `${readable}~${hashData(name)}`;
  return userIndex === 0 ? key : `${key}@${userIndex}`;
}

export function changeSlot(world: World, key: string, text: string | null): void {
  const { slots } = world.state.saves;
  if (text === null) slots.delete(key);
  else slots.set(key, text);
  world.saveStore?.write(key, text);
}

/** Runs during a pause too, since games save from their pause menus. */
export function completeAsyncSaves({ state: { saves }, frame }: World): void {
  const due = saves.completions.filter((completion) => completion.frame < frame);
  saves.completions = saves.completions.slice(due.length);
  for (const { completed, saveGame, result } of due) {
    result[0] = saveGame;
    callDelegate(completed);
  }
}
