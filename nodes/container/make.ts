import { declareNode, type NodeDeclaration, type NodeInfo, type PinSpec } from '#runtime/declare/node.ts';
import { arrayOf, mapOf, setOf, wildcard, wildcard2 } from '#runtime/declare/pins.ts';
import { setting } from '#runtime/declare/settings.ts';
import { keyOf } from '#runtime/types/operations.ts';
import type { Type } from '#runtime/types/type.ts';
import type { Value } from '#runtime/types/value.ts';

interface MakeSpec extends NodeInfo {
  readonly output: PinSpec;
  pinsOf(index: number): PinSpec[];
  /** `first` is the type of the items, or of the keys. */
  build(values: Value[], first: Type): Value;
}

function makeNode(type: string, { output, pinsOf, build, ...info }: MakeSpec): NodeDeclaration {
  const inputsOf = (count: number): PinSpec[] => Array.from({ length: count }, (_, i) => pinsOf(i)).flat();
  return declareNode(type, {
    ...info,
    settings: { count: setting.count(1, 0), type: setting.type() },
    shape: ({ count }) => ({ style: 'pure', inputs: inputsOf(count), outputs: [output] }),
    lower(code, { count }) {
      const first = code.wildcards[0]!;
      const values = code.inputs(inputsOf(count).map(({ name }) => name));
      code.setOutput(
        output.name,
        code.native((...args: Value[]) => build(args.slice(0, -1), first), values, code.outputType(output.name)),
      );
    },
  });
}

const itemPin = (index: number): PinSpec[] => [wildcard(`Item${index}`, undefined, { label: `[${index}]` })];

export const makeArray = makeNode('Array.Make', {
  title: 'Make Array',
  category: 'Utilities|Array',
  description: 'Makes an array of its inputs.',
  unreal: 'K2Node_MakeArray',
  output: arrayOf(wildcard)('ReturnValue', undefined, { label: 'Array' }),
  pinsOf: itemPin,
  build: (items) => items,
});

export const makeSet = makeNode('Set.Make', {
  title: 'Make Set',
  category: 'Utilities|Set',
  description: 'Makes a set of its inputs. Equal ones count once.',
  unreal: 'K2Node_MakeSet',
  output: setOf(wildcard)('ReturnValue', undefined, { label: 'Set' }),
  pinsOf: itemPin,
  build: (items, type) => new Map(items.map((item) => [keyOf(type, item), item])),
});

export const makeMap = makeNode('Map.Make', {
  title: 'Make Map',
  category: 'Utilities|Map',
  description: 'Makes a map of its inputs. Of two equal keys, the later one counts.',
  unreal: 'K2Node_MakeMap',
  output: mapOf(wildcard, wildcard2)('ReturnValue', undefined, { label: 'Map' }),
  pinsOf: (index) => [wildcard(`Key${index}`), wildcard2(`Value${index}`)],
  build: (values, type) =>
    new Map(values.flatMap((key, i) => (i % 2 === 0 ? [[keyOf(type, key), [key, values[i + 1]!]]] : []))),
});
