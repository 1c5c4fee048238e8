import type { AssetType } from './asset-type.ts';
import type { NativeClass } from './class.ts';
import type { NativeEnum, NativeStruct } from './data-types.ts';
import type { NodeDeclaration } from './node.ts';

/** Everything built in that a project can use. */
export interface Library {
  readonly nodes: ReadonlyMap<string, NodeDeclaration>;
  readonly classes: ReadonlyMap<string, NativeClass>;
  readonly structs: ReadonlyMap<string, NativeStruct>;
  readonly enums: ReadonlyMap<string, NativeEnum>;
  readonly assetTypes: ReadonlyMap<string, AssetType>;
}

type Declared = NodeDeclaration | NativeStruct | NativeEnum | AssetType;

/** Gathers the declarations that modules export, alone or in arrays, so that adding one touches only its module. */
export function collectLibrary(modules: readonly object[]): Library {
  const library = {
    nodes: new Map<string, NodeDeclaration>(),
    classes: new Map<string, NativeClass>(),
    structs: new Map<string, NativeStruct>(),
    enums: new Map<string, NativeEnum>(),
    assetTypes: new Map<string, AssetType>(),
  };
  for (const item of modules.flatMap((module): unknown[] => Object.values(module).flat())) {
    if (isNativeClass(item)) register(library.classes, item.declaration.name, item);
    else if (!isDeclared(item)) continue;
    else if (item.declares === 'node') register(library.nodes, item.type, item);
    else if (item.declares === 'struct') register(library.structs, item.type, item);
    else if (item.declares === 'asset-type') register(library.assetTypes, item.type, item);
    else register(library.enums, item.type, item);
  }
  return library;
}

function isNativeClass(item: unknown): item is NativeClass {
  return typeof item === 'function' && 'declaration' in item;
}

function isDeclared(item: unknown): item is Declared {
  return item instanceof Object && 'declares' in item;
}

function register<T>(map: Map<string, T>, name: string, item: T): void {
  if ((map.get(name) ?? item) !== item) throw new Error(`${name} is declared twice.`);
  map.set(name, item);
}
