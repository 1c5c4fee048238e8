import { declareNode, type PinSpec } from '#runtime/declare/node.ts';
import { bool, int, wildcard } from '#runtime/declare/pins.ts';
import { setting } from '#runtime/declare/settings.ts';
import type { NodeCode } from '#runtime/compiler/node-code.ts';
import { Register } from '#runtime/compiler/ir.ts';
import { BOOL } from '#runtime/types/type.ts';
import type { Value } from '#runtime/types/value.ts';
import { Op } from '#runtime/vm/opcodes.ts';
import { entryPin, enumOffers, findEnum } from '../enum/find-enum.ts';

const common = { category: 'Utilities', keywords: 'pick choose ternary ?', unreal: 'K2Node_Select' };

/** Every option has been worked out by now, as in Unreal. An index that matches none gives the zero value. */
function lowerSelect(code: NodeCode, options: readonly (readonly [pin: string, index: Value])[]): void {
  const index = code.input('Index');
  const result = new Register(code.outputType('ReturnValue'));
  code.move(result, code.constant(result.type));
  for (const [pin, value] of options) {
    const matches = code.op(
      index.numeric ? Op.Equal : Op.SameValue,
      BOOL,
      index,
      code.constant(code.inputType('Index'), value),
    );
    code.if(matches, () => code.move(result, code.input(pin)));
  }
  code.setOutput('ReturnValue', result);
}

const optionPins = (count: number): PinSpec[] => Array.from({ length: count }, (_, i) => wildcard(`Option${i}`));

export const select = declareNode('Flow.Select', {
  ...common,
  description: 'Gives True or False, as Index is.',
  operator: 'Select',
  settings: { type: setting.type() },
  shape: () => ({ style: 'pure', inputs: [wildcard('False'), wildcard('True'), bool('Index')], outputs: [wildcard()] }),
  lower: (code) =>
    lowerSelect(code, [
      ['False', false],
      ['True', true],
    ]),
});

export const selectByInt = declareNode('Flow.SelectByInt', {
  ...common,
  title: 'Select by Int',
  description: 'Gives the option whose number is Index.',
  operator: 'Select',
  settings: { count: setting.count(2), type: setting.type() },
  shape: ({ count }) => ({
    title: 'Select',
    style: 'pure',
    inputs: [...optionPins(count), int('Index')],
    outputs: [wildcard()],
  }),
  lower: (code, { count }) =>
    lowerSelect(
      code,
      optionPins(count).map(({ name }, i) => [name, i]),
    ),
});

export const selectByEnum = declareNode('Flow.SelectByEnum', {
  ...common,
  title: 'Select by Enum',
  description: 'Gives the option named after the entry in Index.',
  settings: { enum: setting.enum(), type: setting.type() },
  shape(settings, scope) {
    const type = findEnum(scope, settings.enum);
    const options = type.entries.map((entry) => entryPin(type, entry, 'wildcard'));
    return { title: 'Select', style: 'pure', inputs: [...options, { name: 'Index', type }], outputs: [wildcard()] };
  },
  offers: (scope) => enumOffers(scope, (id) => `Select by ${id}`),
  lower: (code, settings) =>
    lowerSelect(
      code,
      findEnum(code.scope, settings.enum).entries.map((entry) => [entry, entry]),
    ),
});
