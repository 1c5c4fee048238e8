// The interfaces that a Blueprint implements.
import { library } from '#nodes/library.ts';
import type { BlueprintAsset, Json } from '#runtime/project/schema.ts';
import { isA, type FunctionInfo } from '#runtime/symbols/members.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { assetIn } from '../drafts.ts';
import { refuse, removeIfEmpty, type Edit } from '../edit.ts';
import { CUSTOM_EVENT } from '../graph/events.ts';

export function addInterface(asset: string, name: string): Edit {
  return {
    label: `Implement ${name}`,
    place: { asset },
    change(draft, before) {
      const blueprint = assetIn(draft, asset, 'blueprint');
      assetIn(before, name, 'interface');
      const info = buildSymbols(before, library).classes.get(asset);
      if (info && isA(info, name)) refuse(`${asset} already implements ${name}.`);
      (blueprint.interfaces ??= []).push(name);
    },
  };
}

/** No work is lost: what implemented its functions becomes the class's own functions and Custom Events. */
export function removeInterface(asset: string, name: string): Edit {
  return {
    label: `Remove ${name}`,
    place: { asset },
    change(draft, before) {
      const blueprint = assetIn(draft, asset, 'blueprint');
      const others = (blueprint.interfaces ?? []).filter((other) => other !== name);
      blueprint.interfaces = others;
      removeIfEmpty(blueprint, 'interfaces');
      const { classes } = buildSymbols(before, library);
      const sources = [blueprint.parent, ...others].map((source) => classes.get(source));
      for (const fn of classes.get(asset)?.functions.values() ?? []) {
        const stillInherited = sources.some((source) => source?.functions.has(fn.name));
        if (fn.owner.name === asset && fn.symbol.asset === name && !stillInherited) adopt(blueprint, fn);
      }
    },
  };
}

function adopt(blueprint: BlueprintAsset, fn: FunctionInfo): void {
  const graph = blueprint.graphs![fn.graph!]!;
  const [inputs, outputs] = [fn.inputs.map(({ spec }) => spec), fn.outputs.map(({ spec }) => spec)];
  const parameters = { ...(inputs.length > 0 && { inputs }), ...(outputs.length > 0 && { outputs }) };
  if (fn.node === undefined) Object.assign(graph, parameters);
  else Object.assign(graph.nodes![fn.node]!, { type: CUSTOM_EVENT, with: { name: fn.name, ...parameters } as Json });
}
