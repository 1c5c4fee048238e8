// What the Save Game specifier of variables is for.
import { bool, string, target } from '#runtime/declare/pins.ts';
import { impureNode } from '#runtime/declare/simple-nodes.ts';
import { lookup } from '#runtime/project/lookup.ts';
import type { Json } from '#runtime/project/schema.ts';
import type { VariableInfo } from '#runtime/symbols/members.ts';
import { isJsonObject, literalFault, readLiteral, writeLiteral, type LiteralNames } from '#runtime/types/literals.ts';
import type { WorldObject } from '#runtime/world/world-object.ts';

const category = 'Save Game';

function savedVariables(object: WorldObject): VariableInfo[] {
  return [...object.class.info.variables.values()].filter(({ spec }) => spec.saveGame && !spec.transient);
}

function parse(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

export const saveVariables = impureNode('Object.SaveVariables', {
  category,
  description: "Writes an object's Save Game variables into a string. A reference to an actor is kept as its name.",
  keywords: 'serialize checkpoint json',
  inputs: [target('Object')],
  output: string('Data'),
  run: (object) =>
    JSON.stringify(
      Object.fromEntries(savedVariables(object).map(({ name, type }) => [name, writeLiteral(type, object.get(name))])),
    ),
});

export const loadVariables = impureNode('Object.LoadVariables', {
  category,
  description:
    "Sets an object's Save Game variables from a string of Save Variables. Those that it lacks keep their values.",
  keywords: 'deserialize restore checkpoint json',
  inputs: [target('Object'), string('Data')],
  output: bool(),
  run(object, data, call) {
    call.spend(data.length);
    const saved = parse(data);
    if (!isJsonObject(saved)) {
      call.warn('Data did not come from Save Variables, so nothing was loaded.');
      return false;
    }
    const names: LiteralNames = {
      classes: { get: (name) => call.world.program.classes.get(name)?.info },
      actor: (name, type) => [...call.world.actors].find((actor) => actor.name === name && actor.isA(type.id)) ?? null,
    };
    let whole = true;
    for (const { name, type } of savedVariables(object)) {
      const literal = lookup(saved, name);
      const fault = literalFault(type, literal, names);
      if (fault) call.warn(`${name} keeps its value, since the saved one no longer fits. ${fault}`);
      else if (literal !== undefined) object.set(name, readLiteral(type, literal, names));
      whole &&= !fault;
    }
    return whole;
  },
});
