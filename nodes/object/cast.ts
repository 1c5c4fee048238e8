import { declareNode, type NodeDeclaration, type NodeInfo, type PinSpec } from '#runtime/declare/node.ts';
import { bool, exec } from '#runtime/declare/pins.ts';
import { setting } from '#runtime/declare/settings.ts';
import { EXEC_IN, THEN } from '#runtime/declare/simple-nodes.ts';
import { labelOf } from '#runtime/project/names.ts';
import { BOOL } from '#runtime/types/type.ts';
import type { Value } from '#runtime/types/value.ts';
import type { Call } from '#runtime/vm/call.ts';
import { Op } from '#runtime/vm/opcodes.ts';
import { isValid, type WorldObject } from '#runtime/world/world-object.ts';
import { findClass } from '../members.ts';

interface CastSpec<T extends Value> extends NodeInfo {
  readonly input: 'Object' | 'Class';
  passes(value: T | null, className: string, call: Call): boolean;
}

function castNode<T extends Value>(type: string, { input, passes, ...info }: CastSpec<T>): NodeDeclaration {
  const typeOf = (className: string): string => (input === 'Class' ? `class<${className}>` : className);
  const titleFor = (className: string): string => `Cast To ${className}${input === 'Class' ? ' Class' : ''}`;
  return declareNode(type, {
    category: 'Utilities|Casting',
    ...info,
    settings: { class: setting.class('Object'), pure: setting.flag(false, 'Gives Success in place of exec pins.') },
    shape(settings, scope) {
      const { name } = findClass(scope, settings.class);
      const given: PinSpec = { name: input, type: typeOf('Object'), required: true };
      const result: PinSpec = { name: 'ReturnValue', label: `As ${labelOf(name)}`, type: typeOf(name) };
      const title = titleFor(name);
      if (settings.pure) return { title, style: 'pure', inputs: [given], outputs: [result, bool('Success')] };
      return { title, style: 'function', inputs: [EXEC_IN, given], outputs: [THEN, exec('CastFailed'), result] };
    },
    offers: ({ symbols }) =>
      [...symbols.classes.values()]
        .filter(({ kind, parent }) => parent && (kind === 'native' || kind === 'blueprint' || kind === 'interface'))
        .map(({ name }) => ({ title: titleFor(name), with: { class: name } })),
    lower(code, { class: className, pure }) {
      const cast = (value: T | null, call: Call): Value => (passes(value, className, call) ? value : null);
      const result = code.native(cast, [code.input(input)], code.outputType('ReturnValue'));
      const failed = code.op(Op.SameValue, BOOL, result, code.constant(result.type));
      code.setOutput('ReturnValue', result);
      if (pure) code.setOutput('Success', code.op(Op.Not, BOOL, failed));
      else
        code.if(
          failed,
          () => code.goto('CastFailed'),
          () => code.goto(THEN.name),
        );
    },
  });
}

export const castObject = castNode<WorldObject>('Object.Cast', {
  description:
    'Gives an object as a more specific class or an interface. It fails quietly for None and for other classes.',
  unreal: 'K2Node_DynamicCast',
  input: 'Object',
  passes: (object, className) => isValid(object) && object.isA(className),
});

export const castClass = castNode<string>('Class.Cast', {
  title: 'Cast Class',
  description: 'Gives a class reference as one of a more specific class.',
  unreal: 'K2Node_ClassDynamicCast',
  input: 'Class',
  passes: (name, className, call) => name !== null && call.world.classNamed(name).info.ancestry.has(className),
});
