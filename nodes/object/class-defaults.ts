import { declareNode } from '#runtime/declare/node.ts';
import { setting } from '#runtime/declare/settings.ts';
import type { ClassInfo, VariableInfo } from '#runtime/symbols/members.ts';
import { isNumeric } from '#runtime/types/type.ts';
import type { Value } from '#runtime/types/value.ts';
import type { Call } from '#runtime/vm/call.ts';
import { findClass } from '../members.ts';

function readableVariables(info: ClassInfo): VariableInfo[] {
  return [...info.variables.values()].filter(({ origin, spec }) => origin === 'variable' && !spec.private);
}

export const getClassDefaults = declareNode('Class.GetDefaults', {
  title: 'Get Class Defaults',
  category: 'Utilities|Object',
  description: "Gives the default values of a Blueprint's variables without making an instance.",
  unreal: 'K2Node_GetClassDefaults',
  settings: { class: setting.class('Object') },
  shape(settings, scope) {
    const info = findClass(scope, settings.class || 'Object');
    return {
      style: 'pure',
      inputs: [{ name: 'Class', type: `class<${info.name}>`, default: settings.class || null, edits: 'class' }],
      outputs: readableVariables(info).map(({ name, type, symbol }) => ({ name, type, symbol })),
    };
  },
  lower(code, settings) {
    const declared = settings.class || 'Object';
    const variables = readableVariables(findClass(code.scope, declared));
    const defaultsOf = (className: string | null, call: Call): Value[] => {
      if (className === null) call.warn(`Accessed None: Class is None, so these are the defaults of ${declared}.`);
      const { fields, numbers, values } = call.world.classNamed(className ?? declared);
      return variables.map(({ name, type }) => (isNumeric(type) ? numbers : values)[fields.get(name)!.index]!);
    };
    const results = code.native(
      defaultsOf,
      [code.input('Class')],
      variables.map(({ type }) => type),
    );
    variables.forEach(({ name }, i) => code.setOutput(name, results[i]!));
  },
});
