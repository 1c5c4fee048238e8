// Variables of a class, and locals of a function or a macro.
import { library } from '#nodes/library.ts';
import { lookup } from '#runtime/project/lookup.ts';
import type { Field, Json, Parameter, Project, Variable } from '#runtime/project/schema.ts';
import type { SymbolRef } from '#runtime/symbols/members.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { literalFault } from '#runtime/types/literals.ts';
import type { Type } from '#runtime/types/type.ts';
import { assetIn, graphIn, namedIn } from '../drafts.ts';
import { assignOrRemove, refuse, removeIfEmpty, type Edit } from '../edit.ts';
import { shapeFault } from '../literal-editing.ts';
import { memberNames, placeOfSymbol, requireFreeName, scopeNames } from './member-names.ts';
import { canBeBitmask, canClamp, canExpandAsExec, canHaveViewportHandle } from './specifiers.ts';

/** A local when `within` names its graph, and otherwise a variable of the class. */
export type VariableRef = Omit<SymbolRef, 'kind'>;

function variablesIn(draft: Project, { asset, within }: VariableRef): Variable[] {
  if (within === undefined) return (assetIn(draft, asset, 'blueprint', 'level').variables ??= []);
  const graph = graphIn(draft, asset, within);
  if (graph.kind !== 'function' && graph.kind !== 'macro')
    refuse('Only a function or a macro can have local variables.');
  return (graph.locals ??= []);
}

function variableEdit(label: string, variable: VariableRef, change: Edit['change']): Edit {
  return { label, place: placeOfSymbol({ ...variable, kind: 'variable' }), change };
}

export function addVariable(variable: VariableRef, type: string): Edit {
  const { asset, within, name } = variable;
  return variableEdit(within === undefined ? 'Add Variable' : 'Add Local Variable', variable, (draft, before) => {
    const members = memberNames(before, buildSymbols(before, library), asset);
    requireFreeName(name, within === undefined ? members : [...members, ...scopeNames(graphIn(before, asset, within))]);
    variablesIn(draft, variable).push({ name, type });
  });
}

export function updateVariable(variable: VariableRef, changes: Partial<Omit<Variable, 'name' | 'type'>>): Edit {
  return variableEdit(`Edit ${variable.name}`, variable, (draft, before) => {
    const declared = namedIn(variablesIn(draft, variable), variable.name);
    assignOrRemove<Variable>(declared, changes);
    const { min = -Infinity, max = Infinity } = declared;
    if (('min' in changes || 'max' in changes) && min > max) refuse('The minimum cannot be above the maximum.');
    if (!changes.transient) return;
    delete declared.default;
    delete declared.saveGame;
    dropOverrides(draft, before, variable, () => true);
  });
}

/** The same field, variable or parameter with another type. It keeps what still fits. */
export function retyped<T extends Field>(field: T, type: Type): T {
  const changed: Variable & Parameter = { ...field, type: type.id };
  assignOrRemove(changed, {
    ...((type.kind === 'exec' || literalFault(type, field.default)) && { default: undefined }),
    ...(type.kind === 'exec' && { byRef: undefined, advanced: undefined }),
    ...(!canBeBitmask(type) && { bitmask: undefined }),
    ...(!canClamp(type) && { min: undefined, max: undefined }),
    ...(!canHaveViewportHandle(type) && { viewportHandle: undefined }),
    ...(!canExpandAsExec(type) && { expandAsExec: undefined }),
  });
  return changed as T;
}

/** Wires stay, and the compiler marks those that no longer fit. */
export function retypeVariable(variable: VariableRef, typeName: string): Edit {
  return variableEdit(`Change Type of ${variable.name}`, variable, (draft, before) => {
    const type = buildSymbols(before, library).type(typeName);
    if (type.kind === 'unknown') refuse(type.reason);
    const variables = variablesIn(draft, variable);
    const old = namedIn(variables, variable.name);
    if (old.type === type.id) return;
    variables[variables.indexOf(old)] = retyped(old, type);
    dropOverrides(draft, before, variable, (value) => shapeFault(type, value) !== undefined);
  });
}

/** Nodes that use it stay, and the compiler marks each. */
export function deleteVariable(variable: VariableRef): Edit {
  return variableEdit(`Delete ${variable.name}`, variable, (draft, before) => {
    const variables = variablesIn(draft, variable);
    variables.splice(variables.indexOf(namedIn(variables, variable.name)), 1);
    if (variable.within === undefined) removeIfEmpty(assetIn(draft, variable.asset, 'blueprint', 'level'), 'variables');
    else removeIfEmpty(graphIn(draft, variable.asset, variable.within), 'locals');
    dropOverrides(draft, before, variable, () => true);
  });
}

/** Removes the values that child classes and placed actors give to a variable. */
function dropOverrides(draft: Project, before: Project, variable: VariableRef, drop: (value: Json) => boolean): void {
  if (variable.within !== undefined) return;
  const { classes } = buildSymbols(before, library);
  const visit = (className: string, holder: { values?: Record<string, Json> }): void => {
    const value = lookup(holder.values, variable.name);
    const declaredBy = classes.get(className)?.variables.get(variable.name)?.owner.name;
    if (value === undefined || declaredBy !== variable.asset || !drop(value)) return;
    delete holder.values?.[variable.name];
    removeIfEmpty(holder, 'values');
  };
  for (const [name, asset] of Object.entries(draft.assets)) {
    if (asset.kind === 'blueprint') visit(name, asset);
    if (asset.kind === 'level') for (const actor of asset.actors ?? []) visit(actor.class, actor);
  }
}

/** Sets a default in Class Defaults, for the class's own variable or an inherited one. Undefined resets it. */
export function setClassDefault(asset: string, key: string, value: Json | undefined): Edit {
  return {
    label: value === undefined ? `Reset ${key}` : `Set ${key}`,
    place: { asset, member: key },
    change(draft) {
      const owner = assetIn(draft, asset, 'blueprint', 'level');
      const own = owner.variables?.find(({ name }) => name === key);
      if (own) assignOrRemove(own, { default: value });
      if (owner.kind === 'level') return;
      if (!own && value !== undefined) (owner.values ??= {})[key] = value;
      else if (lookup(owner.values, key) !== undefined) delete owner.values?.[key];
      removeIfEmpty(owner, 'values');
    },
  };
}
