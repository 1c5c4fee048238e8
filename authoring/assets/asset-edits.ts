import { library } from '#nodes/library.ts';
import { lookup } from '#runtime/project/lookup.ts';
import { assetNameFault } from '#runtime/project/names.ts';
import { fileNameKey, SETTINGS_FILE } from '#runtime/project/paths.ts';
import type { Asset, Project } from '#runtime/project/schema.ts';
import { isA, type ClassInfo } from '#runtime/symbols/members.ts';
import { buildSymbols, isBuiltInName } from '#runtime/symbols/symbols.ts';
import { assetIn } from '../drafts.ts';
import { assignOrRemove, refuse, type Edit } from '../edit.ts';
import { starterLevel } from '../new-project.ts';
import { functionGraph, macroGraph, newBlueprint } from './templates.ts';

/** Says why a new asset cannot have this name, or nothing if it can. */
export function newAssetNameFault(name: string, taken: readonly string[]): string | undefined {
  const other = taken.find((existing) => fileNameKey(existing) === fileNameKey(name));
  if (other !== undefined) return `There is already an asset called ${other}.`;
  if (isBuiltInName(name, library)) return `${name} is the name of a built-in type.`;
  return assetNameFault(name);
}

export function canBeParent(info: ClassInfo): boolean {
  return info.kind === 'blueprint' || (info.kind === 'native' && info.native.declaration.blueprintable === true);
}

function parentIn(project: Project, name: string): ClassInfo {
  const info = buildSymbols(project, library).classes.get(name) ?? refuse(`There is no class called ${name}.`);
  return canBeParent(info) ? info : refuse(`${name} cannot be the parent of a Blueprint.`);
}

export function addAsset(label: string, name: string, make: (project: Project) => Asset): Edit {
  return {
    label,
    place: { asset: name },
    change(draft, before) {
      const fault = newAssetNameFault(name, Object.keys(before.assets));
      if (fault) refuse(fault);
      const asset = make(before);
      draft.assets[name] = asset;
      if (asset.kind === 'level') draft.startLevel ??= name;
    },
  };
}

export function createBlueprint(name: string, parent: string): Edit {
  return addAsset('Create Blueprint', name, (project) => newBlueprint(parentIn(project, parent)));
}

export function createLevel(name: string): Edit {
  return addAsset('Create Level', name, starterLevel);
}

export function createStruct(name: string): Edit {
  return addAsset('Create Structure', name, () => ({ kind: 'struct' }));
}

export function createEnum(name: string): Edit {
  return addAsset('Create Enumeration', name, () => ({ kind: 'enum' }));
}

export function createInterface(name: string): Edit {
  return addAsset('Create Blueprint Interface', name, () => ({ kind: 'interface' }));
}

export function createFunctionLibrary(name: string): Edit {
  return addAsset('Create Function Library', name, () => ({
    kind: 'function-library',
    graphs: { NewFunction: functionGraph() },
  }));
}

export function createMacroLibrary(name: string, parent: string): Edit {
  return addAsset('Create Macro Library', name, (project) => ({
    kind: 'macro-library',
    parent: parentIn(project, parent).name,
    graphs: { NewMacro: macroGraph() },
  }));
}

export function importAsset(name: string, asset: Asset): Edit {
  return addAsset(`Import ${name}`, name, () => asset);
}

/** The copy lies in the same folder. What names the original, inside the copy too, still does. */
export function duplicateAsset(name: string, copy: string): Edit {
  const add = addAsset(`Duplicate ${name}`, copy, (project) => ({ ...assetIn(project, name) }));
  return {
    ...add,
    change(draft, before) {
      add.change(draft, before);
      const folder = lookup(before.folders, name);
      if (folder !== undefined) draft.folders![copy] = folder;
    },
  };
}

export function replaceAsset(name: string, asset: Asset): Edit {
  return {
    label: `Replace ${name}`,
    place: { asset: name },
    change(draft) {
      assetIn(draft, name, asset.kind);
      draft.assets[name] = asset;
    },
  };
}

/** What refers to the asset is left as it is, and the compiler points to each such place. */
export function deleteAsset(name: string): Edit {
  return {
    label: `Delete ${name}`,
    place: { asset: name },
    change(draft) {
      const { kind } = assetIn(draft, name);
      delete draft.assets[name];
      if (lookup(draft.folders, name) !== undefined) delete draft.folders?.[name];
      if (kind !== 'level') return;
      const otherLevel = Object.keys(draft.assets).find((other) => lookup(draft.assets, other)?.kind === 'level');
      if (otherLevel === undefined) refuse(`${name} is the only level. Add another before you delete it.`);
      if (draft.startLevel === name) draft.startLevel = otherLevel;
    },
  };
}

export function setParentClass(blueprint: string, parent: string): Edit {
  return {
    label: 'Change Parent Class',
    place: { asset: blueprint },
    change(draft, before) {
      if (isA(parentIn(before, parent), blueprint)) refuse(`${blueprint} cannot inherit from itself or its children.`);
      assetIn(draft, blueprint, 'blueprint', 'macro-library').parent = parent;
    },
  };
}

export function updateSettings(
  changes: Partial<Pick<Project, 'name' | 'startLevel' | 'gameInstance' | 'gameMode' | 'loopLimit'>>,
): Edit {
  return {
    label: 'Change Project Settings',
    place: { file: SETTINGS_FILE },
    change(draft) {
      const { name, startLevel, loopLimit = 1 } = changes;
      if (name?.trim() === '') refuse('A project needs a name.');
      if (!Number.isSafeInteger(loopLimit) || loopLimit < 1) refuse('The loop limit is a whole number from 1 up.');
      if (startLevel !== undefined) assetIn(draft, startLevel, 'level');
      assignOrRemove<Project>(draft, changes);
    },
  };
}
