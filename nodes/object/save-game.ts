// What the Save Game specifier of variables is for.
import { parseSaved, readVariables, writeVariables } from '#runtime/data/saved-variables.ts';
import { bool, string, target } from '#runtime/declare/pins.ts';
import { impureNode } from '#runtime/declare/simple-nodes.ts';
import type { VariableInfo } from '#runtime/symbols/members.ts';
import type { WorldObject } from '#runtime/world/world-object.ts';

const category = 'Save Game';

function savedVariables(object: WorldObject): VariableInfo[] {
  return [...object.class.info.variables.values()].filter(({ spec }) => spec.saveGame && !spec.transient);
}

export const saveVariables = impureNode('Object.SaveVariables', {
  category,
  description: "Writes an object's Save Game variables into a string. A reference to an actor is kept as its name.",
  keywords: 'serialize checkpoint json',
  inputs: [target('Object')],
  output: string('Data'),
  run: (object) => JSON.stringify(writeVariables(object, savedVariables(object))),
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
    const saved = parseSaved(data);
    if (saved) return readVariables(object, savedVariables(object), saved, call);
    call.warn('Data did not come from Save Variables, so nothing was loaded.');
    return false;
  },
});
