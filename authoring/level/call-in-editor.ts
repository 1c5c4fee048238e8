// Runs a Call In Editor function on the level as it is built, and makes what it changed an edit.
import { IDENTITY_TRANSFORM } from '#runtime/math/transform.ts';
import type { Transform } from '#runtime/math/types.ts';
import { overrideFault } from '#runtime/compiler/check-values.ts';
import type { Json, Project } from '#runtime/project/schema.ts';
import type { ClassInfo, FunctionInfo } from '#runtime/symbols/members.ts';
import { buildSymbols, type Symbols } from '#runtime/symbols/symbols.ts';
import { writeLiteral } from '#runtime/types/literals.ts';
import type { Program } from '#runtime/vm/program.ts';
import type { Actor } from '#runtime/world/actor.ts';
import { createActor } from '#runtime/world/lifecycle.ts';
import type { WorldObject } from '#runtime/world/world-object.ts';
import { World, type WorldOptions } from '#runtime/world/world.ts';
import { sameData } from '../differences.ts';
import { combineEdits, edited, type Edit } from '../edit.ts';
import {
  deleteActors,
  freshActorNames,
  placeActor,
  placedActors,
  setActorValue,
  transformActors,
} from './actor-edits.ts';
import { asPlaced } from './attachment.ts';
import { roundTransform } from './transform-literal.ts';

export function editorFunctions(info: ClassInfo): FunctionInfo[] {
  return [...info.functions.values()].filter(({ spec, inputs }) => spec.callInEditor && inputs.length === 0);
}

export interface EditorCall extends Required<Pick<WorldOptions, 'level' | 'seed' | 'onLog'>> {
  readonly actor: string;
  readonly function: string;
}

export interface CompiledProject {
  readonly project: Project;
  readonly symbols: Symbols;
  readonly program: Program;
}

/**
 * The edit keeps what a level can store: transforms, values that instances show, and actors that were spawned
 * or destroyed. There is none if nothing changed or the call failed. Physics must be loaded.
 */
export function callInEditor(
  compiled: CompiledProject,
  { actor, function: name, ...options }: EditorCall,
): Edit | undefined {
  const world = new World(compiled.program, options);
  try {
    world.construct();
    const placed = new Set(placedActors(compiled.project, options.level).map((entry) => entry.name));
    const before = new Map([...world.actors].filter((one) => placed.has(one.name)).map((one) => [one, stateOf(one)]));
    const existing = new Set(world.actors);
    world.callInEditor(
      [...before.keys()].find((one) => one.name === actor)!,
      name,
    );
    if (world.stopReason) return undefined;
    const spawned = [...world.actors].filter((one) => !existing.has(one));
    const edits = editsFor(compiled, options.level, before, spawned);
    return edits.length > 0 ? combineEdits(name, { asset: options.level, member: actor }, edits) : undefined;
  } finally {
    world.dispose();
  }
}

interface ActorState {
  readonly transform: Transform;
  /** By variable name, or `Component.Property`. */
  readonly values: ReadonlyMap<string, Json>;
}

function stateOf(actor: Actor): ActorState {
  const parts = [...actor.class.info.components.keys()].map((name): [string, WorldObject] => [
    `${name}.`,
    actor.get(name) as WorldObject,
  ]);
  const values = new Map<string, Json>();
  for (const [prefix, object] of [['', actor] as const, ...parts]) {
    for (const { name, type, spec } of object.class.info.variables.values()) {
      const shown = spec.exposeOnSpawn || (spec.onInstances ?? 'hide') !== 'hide';
      if (shown) values.set(prefix + name, writeLiteral(type, object.get(name)));
    }
  }
  return { transform: roundTransform(asPlaced(actor.class.info, actor.root.relativeTransform)), values };
}

function editsFor(
  { project, symbols, program }: CompiledProject,
  level: string,
  before: ReadonlyMap<Actor, ActorState>,
  spawned: readonly Actor[],
): Edit[] {
  const fresh = freshActorNames(
    project,
    symbols,
    level,
    spawned.map((actor) => actor.name),
  );
  // A reference is stored as its actor's name, so each takes the name that it will have in the level.
  spawned.forEach((actor, i) => Object.assign(actor, { name: fresh[i] }));
  const edits = spawned.map(({ name, class: { name: className } }) => placeActor(level, { name, class: className }));
  const subjects = [...before, ...spawned.map((actor) => [actor, defaultStateOf(program, actor)] as const)];
  // References are checked against the level as it will be.
  const levelInfo = buildSymbols(edited(project, ...edits), symbols.library).classes.get(level);
  for (const [actor, state] of subjects.filter(([one]) => !one.destroyed)) {
    const { name } = actor;
    const now = stateOf(actor);
    if (!sameData(now.transform, state.transform)) edits.push(transformActors(level, new Map([[name, now.transform]])));
    for (const [key, literal] of now.values) {
      const changed = !sameData(literal, state.values.get(key));
      if (changed && !overrideFault(symbols, actor.class.info, key, literal, levelInfo))
        edits.push(setActorValue(level, name, key, literal));
    }
  }
  const destroyed = [...before.keys()].filter((actor) => actor.destroyed).map((actor) => actor.name);
  return destroyed.length > 0 ? [...edits, deleteActors(level, destroyed)] : edits;
}

function defaultStateOf(program: Program, actor: Actor): ActorState {
  const world = new World(program);
  const state = stateOf(createActor(world, actor.class.name, IDENTITY_TRANSFORM));
  world.dispose();
  return state;
}
