import type { NodeCode } from '#runtime/compiler/node-code.ts';
import { loadItem } from '#runtime/compiler/operands.ts';
import { declareNode, type NodeDeclaration, type NodeInfo, type ShapeSpec } from '#runtime/declare/node.ts';
import { exec, int, name } from '#runtime/declare/pins.ts';
import { setting } from '#runtime/declare/settings.ts';
import { EXEC_IN } from '#runtime/declare/simple-nodes.ts';
import { BOOL, INT, listType, type EnumType } from '#runtime/types/type.ts';
import type { Call } from '#runtime/vm/call.ts';
import { Op } from '#runtime/vm/opcodes.ts';
import { lowerCountingLoop } from '../flow/loops.ts';
import { enumOffers, findEnum } from './find-enum.ts';

interface EnumNodeSpec extends NodeInfo {
  readonly converts?: boolean;
  /** Only bitmask enums have this node. */
  readonly bitmask?: boolean;
  titleFor(id: string): string;
  shape(type: EnumType): ShapeSpec;
  lower(code: NodeCode, type: EnumType): void;
}

/** A node that exists once for each enum. */
function enumNode(type: string, { titleFor, shape, lower, bitmask = false, ...info }: EnumNodeSpec): NodeDeclaration {
  return declareNode(type, {
    ...info,
    settings: { enum: setting.enum() },
    shape(settings, scope) {
      const found = findEnum(scope, settings.enum);
      const error = bitmask && !found.bitmask ? `${found.id} is not a bitmask enum. Tick Bitmask on it.` : undefined;
      return { title: titleFor(found.id), ...shape(found), error };
    },
    offers: (scope) => enumOffers(scope, titleFor, (found) => !bitmask || found.bitmask),
    lower: (code, settings) => lower(code, findEnum(code.scope, settings.enum)),
  });
}

const result = (code: NodeCode, run: (...args: never[]) => unknown, pin: string): void =>
  code.setOutput('ReturnValue', code.native(run, [code.input(pin)], code.outputType('ReturnValue')));

export const literal = enumNode('Enum.Literal', {
  title: 'Literal Enum',
  description: 'Gives one entry of an enum.',
  unreal: 'K2Node_EnumLiteral',
  titleFor: (id) => `Literal enum ${id}`,
  shape: (type) => ({ style: 'pure', inputs: [{ name: 'Enum', type }], outputs: [{ name: 'ReturnValue', type }] }),
  lower: (code) => code.setOutput('ReturnValue', code.input('Enum')),
});

export const toInt = enumNode('Enum.ToInt', {
  title: 'Enum to Integer',
  description: "Gives an entry's place in its enum, counting from 0.",
  unreal: 'K2Node_CastEnumToByte',
  converts: true,
  titleFor: (id) => `${id} to Integer`,
  shape: (type) => ({ style: 'compact', symbol: '•', inputs: [{ name: 'Enum', type }], outputs: [int()] }),
  lower: (code, { entries }) => result(code, (entry: string) => entries.indexOf(entry), 'Enum'),
});

export const toName = enumNode('Enum.ToName', {
  title: 'Enum to Name',
  description: "Gives an entry's name.",
  unreal: 'K2Node_GetEnumeratorName',
  converts: true,
  titleFor: (id) => `${id} to Name`,
  shape: (type) => ({ style: 'compact', symbol: '•', inputs: [{ name: 'Enum', type }], outputs: [name()] }),
  lower: (code) => result(code, (entry: string) => entry, 'Enum'),
});

export const fromInt = enumNode('Enum.FromInt', {
  title: 'Integer to Enum',
  description: 'Gives the entry at a place in an enum. A place that it lacks warns and gives the first.',
  keywords: 'byte',
  unreal: 'K2Node_CastByteToEnum',
  converts: true,
  titleFor: (id) => `Integer to ${id}`,
  shape: (type) => ({
    style: 'compact',
    symbol: '•',
    inputs: [int('Index')],
    outputs: [{ name: 'ReturnValue', type }],
  }),
  lower(code, { id, entries }) {
    const entryAt = (index: number, call: Call): string => {
      if (entries[index] === undefined) call.warn(`${id} has no entry number ${index}. The result is its first entry.`);
      return entries[index] ?? entries[0] ?? '';
    };
    result(code, entryAt, 'Index');
  },
});

export const count = enumNode('Enum.Count', {
  title: 'Get Number of Entries',
  description: 'Gives the number of entries in an enum.',
  unreal: 'K2Node_GetNumEnumEntries',
  titleFor: (id) => `Get number of entries in ${id}`,
  shape: () => ({ style: 'pure', inputs: [], outputs: [int()] }),
  lower: (code, { entries }) => code.setOutput('ReturnValue', code.int(entries.length)),
});

export const forEach = enumNode('Enum.ForEach', {
  title: 'For Each Entry',
  description: 'Runs Loop Body for each entry of an enum.',
  unreal: 'K2Node_ForEachElementInEnum',
  titleFor: (id) => `For Each ${id}`,
  shape: (type) => ({
    style: 'flow',
    inputs: [EXEC_IN],
    outputs: [exec('LoopBody'), { name: 'EnumValue', type }, exec('Completed')],
  }),
  lower(code, type) {
    const index = code.state('index', INT);
    const entries = code.constant(listType('array', type), [...type.entries]);
    lowerCountingLoop(code, {
      index,
      first: () => code.int(0),
      test: () => code.op(Op.Less, BOOL, index.load(), code.int(type.entries.length)),
      beforeBody: () => code.setOutput('EnumValue', loadItem(code, type, entries, index.load())),
      step: 1,
    });
  },
});

export const makeBitmask = enumNode('Enum.MakeBitmask', {
  description:
    "Gives an integer with the ticked entries' bits set. Entry number N is the bit of value 2 to the power N.",
  keywords: 'flags',
  unreal: 'K2Node_BitmaskLiteral',
  bitmask: true,
  titleFor: (id) => `Make Bitmask (${id})`,
  shape: ({ id }) => ({ style: 'pure', inputs: [int('Bitmask', 0, { bitmask: id })], outputs: [int()] }),
  lower: (code) => code.setOutput('ReturnValue', code.input('Bitmask')),
});

export const hasFlag = enumNode('Enum.HasFlag', {
  description: "Whether an entry's bit is set in a bitmask.",
  keywords: 'flags bitmask contains',
  bitmask: true,
  titleFor: (id) => `Has Flag (${id})`,
  shape: (type) => ({
    style: 'pure',
    inputs: [int('Bitmask', 0, { bitmask: type.id }), { name: 'Flag', type }],
    outputs: [{ name: 'ReturnValue', type: BOOL }],
  }),
  lower(code, { entries }) {
    const isSet = (bits: number, entry: string): boolean => (bits & (1 << entries.indexOf(entry))) !== 0;
    code.setOutput('ReturnValue', code.native(isSet, code.inputs(['Bitmask', 'Flag']), BOOL));
  },
});
