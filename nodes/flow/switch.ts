import type { Register } from '#runtime/compiler/ir.ts';
import type { NodeCode } from '#runtime/compiler/node-code.ts';
import { declareNode, type NodeDeclaration, type PinSpec } from '#runtime/declare/node.ts';
import { exec, int, name, string, type PinType } from '#runtime/declare/pins.ts';
import { setting } from '#runtime/declare/settings.ts';
import { EXEC_IN } from '#runtime/declare/simple-nodes.ts';
import { BOOL, INT } from '#runtime/types/type.ts';
import { Op } from '#runtime/vm/opcodes.ts';
import { enumOffers, entryPin, findEnum } from '../enum/find-enum.ts';
import { FLOW_CONTROL } from './flow-node.ts';

const category = `${FLOW_CONTROL}|Switch`;
const hasDefault = setting.flag(true, 'Whether it has a Default pin, for a selection that matches no case.');

function casePins(labels: readonly string[], withDefault: boolean): PinSpec[] {
  return [
    ...labels.map((label, i) => exec(`Case${i}`, undefined, { label })),
    ...(withDefault ? [exec('Default')] : []),
  ];
}

function gotoCase(code: NodeCode, index: Register, count: number, first = 0): void {
  for (let i = 0; i < count; i++)
    code.if(code.op(Op.Equal, BOOL, index, code.int(first + i)), () => code.goto(`Case${i}`));
  code.goto('Default');
}

export const switchOnInt = declareNode('Flow.SwitchOnInt', {
  title: 'Switch on Int',
  category,
  description: 'Goes on at the output whose number is Selection.',
  keywords: 'case',
  unreal: 'K2Node_SwitchInteger',
  settings: {
    count: setting.count(2, 0),
    startIndex: setting.integer(0, 'The number of the first output.'),
    hasDefault,
  },
  shape: (settings) => ({
    style: 'flow',
    inputs: [EXEC_IN, int('Selection')],
    outputs: casePins(
      Array.from({ length: settings.count }, (_, i) => String(settings.startIndex + i)),
      settings.hasDefault,
    ),
  }),
  lower: (code, { count, startIndex }) => gotoCase(code, code.input('Selection'), count, startIndex),
});

function switchOnText(typeName: 'String' | 'Name', type: PinType<string>): NodeDeclaration {
  const caseSensitive = setting.flag(false, 'Whether capitals and small letters differ.');
  return declareNode(`Flow.SwitchOn${typeName}`, {
    title: `Switch on ${typeName}`,
    category,
    description: `Goes on at the first output whose case is the ${typeName.toLowerCase()} in Selection.`,
    keywords: 'case',
    unreal: `K2Node_Switch${typeName}`,
    // Names never respect letter case.
    settings: { cases: setting.cases(), hasDefault, ...(typeName === 'String' && { caseSensitive }) },
    shape: (settings) => ({
      style: 'flow',
      inputs: [EXEC_IN, type('Selection')],
      outputs: casePins(settings.cases, settings.hasDefault),
    }),
    lower(code, settings) {
      const fold = (text: string): string => (settings.caseSensitive ? text : text.toLowerCase());
      const cases = settings.cases.map(fold);
      const index = code.native((selection: string) => cases.indexOf(fold(selection)), [code.input('Selection')], INT);
      gotoCase(code, index, cases.length);
    },
  });
}

export const textSwitches = [switchOnText('String', string), switchOnText('Name', name)];

export const switchOnEnum = declareNode('Flow.SwitchOnEnum', {
  title: 'Switch on Enum',
  category,
  description: 'Goes on at the output named after the entry in Selection.',
  keywords: 'case',
  unreal: 'K2Node_SwitchEnum',
  settings: { enum: setting.enum() },
  shape(settings, scope) {
    const type = findEnum(scope, settings.enum);
    return {
      title: `Switch on ${type.id}`,
      style: 'flow',
      inputs: [EXEC_IN, { name: 'Selection', type }],
      outputs: type.entries.map((entry) => entryPin(type, entry, 'exec')),
    };
  },
  offers: (scope) => enumOffers(scope, (id) => `Switch on ${id}`),
  lower(code, settings) {
    const type = findEnum(code.scope, settings.enum);
    const selection = code.input('Selection');
    for (const entry of type.entries)
      code.if(code.op(Op.SameValue, BOOL, selection, code.constant(type, entry)), () => code.goto(entry));
  },
});
