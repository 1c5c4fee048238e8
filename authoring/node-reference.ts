// The library as data, for `wirework nodes` and the node reference in the docs.
import { declaredShape, type NodeShape, type PinShape } from '#runtime/analysis/shape.ts';
import type { Library } from '#runtime/declare/library.ts';
import type { NodeDeclaration } from '#runtime/declare/node.ts';
import type { Json } from '#runtime/project/schema.ts';
import { buildSymbols, type Symbols } from '#runtime/symbols/symbols.ts';
import { EXAMPLE_GRAPHS, EXAMPLE_PROJECT } from './example-project.ts';

export interface PinDescription {
  readonly name: string;
  readonly direction: 'input' | 'output';
  readonly type: string;
  readonly default?: Json;
}

export interface NodeDescription {
  readonly type: string;
  readonly title: string;
  readonly category: string;
  readonly description: string;
  /** The keys that it keeps under `with`. */
  readonly settings: readonly string[];
  /** Where the settings decide the pins: the settings that `pins` is shown for. */
  readonly example?: Readonly<Record<string, Json>>;
  readonly pins: readonly PinDescription[];
  readonly unreal: readonly string[];
}

/** One working use of a node in the example project. */
export interface NodeExample {
  readonly asset: string;
  readonly graph: string;
  readonly with?: Readonly<Record<string, Json>>;
  readonly shape: NodeShape;
}

export function describeNodes(library: Library): NodeDescription[] {
  const symbols = buildSymbols(EXAMPLE_PROJECT, library);
  const declarations = [...library.nodes.values()].toSorted((a, b) => (a.type < b.type ? -1 : 1));
  return declarations.map((declaration) => {
    const { type, title, category, description, settings = {}, unreal } = declaration;
    const { shape, with: example } = exampleOf(declaration, symbols);
    const pins = [
      ...shape.inputs.map((pin) => describePin(pin, 'input')),
      ...shape.outputs.map((pin) => describePin(pin, 'output')),
    ];
    return { type, title, category, description, settings: Object.keys(settings), example, pins, unreal };
  });
}

/** `symbols` are those of the example project. Settings that name one of its own declarations are preferred. */
export function exampleOf(declaration: NodeDeclaration, symbols: Symbols): NodeExample {
  const namesExample = (settings: NodeExample['with']): boolean => /Example/.test(JSON.stringify(settings ?? {}));
  const uses = EXAMPLE_GRAPHS.flatMap(([asset, graph]) => {
    const scope = symbols.scope(asset, graph)!;
    const offered = [...(declaration.offers?.(scope) ?? [])].map((offer) => offer.with);
    return [declaration.example, ...offered.filter(namesExample), ...offered].map((settings) => ({
      asset,
      graph,
      with: settings,
      scope,
    }));
  });
  for (const { scope, ...use } of uses) {
    const shape = declaredShape({ type: declaration.type, with: use.with }, scope);
    if (!shape.error) return { ...use, shape };
  }
  throw new Error(`The example project has no place for a ${declaration.type} node.`);
}

function describePin(
  { name, type, default: initial }: PinShape,
  direction: PinDescription['direction'],
): PinDescription {
  return { name, direction, type: type.id, default: initial };
}
