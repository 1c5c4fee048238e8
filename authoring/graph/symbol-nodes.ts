// The nodes that stand for a variable, function or other member that is dragged into a graph.
import { declaredShape } from '#runtime/analysis/shape.ts';
import { isA, type SymbolRef } from '#runtime/symbols/members.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import type { NodeForm } from './node-edits.ts';

export interface SymbolNode {
  readonly verb: string;
  readonly form: NodeForm;
}

const GET = { Get: 'Variable.Get' };
const ACCESS = { setting: 'variable', types: { ...GET, Set: 'Variable.Set' } };
const CALL = { setting: 'function', types: { Call: 'Function.Call' } };

const NODES: Partial<Record<SymbolRef['kind'], { setting: string; types: Record<string, string> }>> = {
  variable: ACCESS,
  local: ACCESS,
  input: ACCESS,
  component: { setting: 'variable', types: GET },
  actor: { setting: 'variable', types: GET },
  function: CALL,
  event: CALL,
  macro: { setting: 'macro', types: { Add: 'Macro.Instance' } },
  dispatcher: {
    setting: 'dispatcher',
    types: {
      Call: 'Dispatcher.Call',
      Bind: 'Dispatcher.Bind',
      Unbind: 'Dispatcher.Unbind',
      'Unbind All from': 'Dispatcher.UnbindAll',
    },
  },
};

/** The choices, or why there is none. */
export function nodesForSymbol(scope: GraphScope, { kind, asset, within, name }: SymbolRef): SymbolNode[] | string {
  const own = asset === scope.owner.name || (kind !== 'macro' && isA(scope.self, asset));
  const nodes = NODES[kind];
  if (!nodes) return `${name} has no node.`;
  if (kind === 'actor' && !own) return `Only the level Blueprint of ${asset} can refer to ${name}.`;
  if (within !== undefined && (!own || within !== scope.root.graph)) return `${name} exists only inside ${within}.`;
  if (kind === 'macro' && own && name === scope.root.graph) return 'A macro cannot contain itself.';
  const settings = { [nodes.setting]: name, ...(!own && { class: asset }) };
  const all = Object.entries(nodes.types).map(([verb, type]) => ({ verb, form: { type, with: settings } }));
  const usable = all.filter(({ form }) => !declaredShape(form, scope).error);
  return usable.length > 0 ? usable : declaredShape(all[0]!.form, scope).error!;
}
