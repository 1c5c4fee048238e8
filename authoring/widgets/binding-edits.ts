// Binding a property of a control to a function or a variable of its Widget Blueprint.
import type { Graph, GraphNode, Project } from '#runtime/project/schema.ts';
import type { ClassInfo, ComponentInfo } from '#runtime/symbols/members.ts';
import { bindingFault } from '#runtime/ui/bindings.ts';
import { componentEdit } from '../components/component-edits.ts';
import { componentValue } from '../components/component-values.ts';
import { assetIn, namedIn } from '../drafts.ts';
import { refuse, removeIfEmpty, type Edit } from '../edit.ts';
import { freshNodeId } from '../fresh-names.ts';
import { memberNames, requireFreeName } from '../members/member-names.ts';

/** What a property can be bound to: functions, variables, and what lies one step inside a variable. */
export function bindingSources(owner: ClassInfo, control: ComponentInfo, property: string): string[] {
  const variables = [...owner.variables.values()].filter(({ origin }) => origin === 'variable');
  const inner = variables.flatMap(({ name, type }) => {
    const members = type.kind === 'object' ? [...type.class.variables.values()] : [];
    const parts = type.kind === 'struct' ? type.fields : members.filter(({ origin }) => origin === 'variable');
    return parts.map((part) => `${name}.${part.name}`);
  });
  return [...owner.functions.keys(), ...variables.map(({ name }) => name), ...inner].filter(
    (source) => bindingFault(owner, control.class, property, source) === undefined,
  );
}

function ownControl(owner: ClassInfo, name: string): ComponentInfo {
  const control = owner.components.get(name) ?? refuse(`${owner.name} has no widget called ${name}.`);
  return control.owner === owner ? control : refuse(`${name} is inherited. Bind it in ${control.owner.name}.`);
}

function writeBinding(draft: Project, { owner, name }: ComponentInfo, property: string, source?: string): void {
  const component = namedIn(assetIn(draft, owner.name, 'blueprint').components, name);
  if (source === undefined) delete component.bindings?.[property];
  else (component.bindings ??= {})[property] = source;
  removeIfEmpty(component, 'bindings');
}

/** No source removes the binding. */
export function bindProperty(asset: string, name: string, property: string, source: string | undefined): Edit {
  const label = `${source === undefined ? 'Unbind' : 'Bind'} ${property} of ${name}`;
  return componentEdit(label, asset, name, (draft, owner) => {
    const control = ownControl(owner, name);
    const fault = source !== undefined && bindingFault(owner, control.class, property, source);
    if (fault) refuse(fault);
    writeBinding(draft, control, property, source);
  });
}

/** Makes a pure function that returns the property's present value, and binds the property to it. */
export function createBinding(asset: string, name: string, property: string, functionName: string): Edit {
  const edit = componentEdit(`Add ${functionName}`, asset, name, (draft, owner, symbols, before) => {
    const control = ownControl(owner, name);
    const variable = control.class.variables.get(property) ?? refuse(`${name} has no property called ${property}.`);
    requireFreeName(functionName, memberNames(before, symbols, asset));
    const values = { ReturnValue: componentValue(owner, control, variable) };
    const Then = freshNodeId();
    const nodes: Record<string, GraphNode> = { [Then]: { type: 'Function.Return', at: [480, 0], values } };
    nodes[freshNodeId(nodes)] = { type: 'Function.Entry', at: [0, 0], next: { Then } };
    const outputs = [{ name: 'ReturnValue', type: variable.type.id }];
    (assetIn(draft, asset, 'blueprint').graphs ??= {})[functionName] = {
      kind: 'function',
      outputs,
      pure: true,
      nodes,
    } satisfies Graph;
    writeBinding(draft, control, property, functionName);
  });
  return { ...edit, place: { asset, graph: functionName } };
}
