// Properties that take their value from a function or a variable of their Widget Blueprint in every frame.
import type { ClassInfo, VariableInfo } from '../symbols/members.ts';
import { describeType, fits } from '../types/fit.ts';
import { formatValue } from '../types/format.ts';
import { copyValue } from '../types/operations.ts';
import type { Type } from '../types/type.ts';
import type { Value } from '../types/value.ts';
import type { World } from '../world/world.ts';
import { readPath, resolvePath } from './property-paths.ts';
import type { Widget } from './widget.ts';

const SHOWN_AS_TEXT = ['string', 'name', 'byte', 'int', 'int64', 'float'];

export function isBindable({ origin, spec }: VariableInfo): boolean {
  return origin === 'property' ? spec.onDefaults !== 'hide' : origin === 'variable' && spec.onInstances === 'edit';
}

/** The type that a source gives, or why it gives none. */
function sourceType(owner: ClassInfo, source: string): Type | string {
  const fn = owner.functions.get(source);
  if (fn && (fn.inputs.length > 0 || fn.outputs.length !== 1)) return `${source} must have no inputs and one output.`;
  if (fn) return fn.outputs[0]!.type;
  const steps = resolvePath(owner, source.split('.'));
  if (steps.length < source.split('.').length) return `${owner.name} has no function or variable named ${source}.`;
  const hidden = steps.find(({ variable }) => variable?.spec.private && variable.owner !== owner)?.variable;
  return hidden ? `${hidden.name} is private to ${hidden.owner.name}.` : steps.at(-1)!.type;
}

/** Says why a property of a control of `owner` cannot be bound to a source, or nothing if it can. */
export function bindingFault(
  owner: ClassInfo,
  control: ClassInfo,
  property: string,
  source: string,
): string | undefined {
  const variable = control.variables.get(property);
  if (!control.ancestry.has('Widget') || !variable || !isBindable(variable))
    return `${control.name} has no property named ${property} that can be bound.`;
  const [given, wanted] = [sourceType(owner, source), variable.type];
  if (typeof given === 'string') return given;
  if (fits(given, wanted) || (wanted.kind === 'text' && SHOWN_AS_TEXT.includes(given.kind))) return undefined;
  return `${source} gives ${describeType(given)}, and ${property} takes ${describeType(wanted)}.`;
}

function textOf(type: Type, value: Value): string {
  return type.kind === 'float'
    ? formatValue(type, Number((value as number).toFixed(3))).replace(/\.0$/, '')
    : String(value);
}

function applyBinding(widget: Widget, property: string, source: string): void {
  const owner = widget.owner!;
  const { info } = owner.class;
  const value = info.functions.has(source) ? owner.call(source)?.[0] : readPath(owner, source.split('.'));
  if (value === undefined) return;
  const { type } = widget.class.info.variables.get(property)!;
  const converts = type.kind === 'text' && typeof value !== 'string';
  widget.set(property, converts ? textOf(sourceType(info, source) as Type, value) : copyValue(type, value));
}

/** The bindings of what is not drawn do not run, except that of Visibility, which may bring it back. */
export function applyBindings(world: World): void {
  // Parents come before their children here.
  for (const widget of Array.from(world.state.ui.bound)) {
    if (!widget.live || !widget.hasPlaceOnScreen) continue;
    const { Visibility, ...others } = widget.owner!.class.info.components.get(widget.name)!.spec.bindings!;
    if (Visibility !== undefined) applyBinding(widget, 'Visibility', Visibility);
    if (widget.shown)
      for (const property of Object.keys(others).sort()) applyBinding(widget, property, others[property]!);
  }
}
