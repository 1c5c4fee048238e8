import { lookup } from './lookup.ts';
import type { Asset, Project, ProjectSettings } from './schema.ts';

export interface ChangedAsset {
  readonly name: string;
  /** Below `content/`, with `/` between names. Empty for `content/` itself. */
  readonly folder: string;
  readonly asset: Asset;
}

/** What a save writes. A renamed asset is one deleted and one changed. */
export interface ProjectChanges {
  readonly settings?: ProjectSettings;
  /** New, edited and moved assets. */
  readonly changed: readonly ChangedAsset[];
  readonly deleted: readonly string[];
}

export function settingsOf({ assets: _assets, folders: _folders, ...settings }: Project): ProjectSettings {
  return settings;
}

export function folderOf(project: Project, asset: string): string {
  return lookup(project.folders, asset) ?? '';
}

export function assetsOf(project: Project): ChangedAsset[] {
  return Object.entries(project.assets).map(([name, asset]) => ({ name, folder: folderOf(project, name), asset }));
}

export function projectFrom(settings: ProjectSettings, assets: readonly ChangedAsset[]): Project {
  const inFolders = assets.filter(({ folder }) => folder !== '');
  return {
    ...settings,
    ...(inFolders.length > 0 && { folders: Object.fromEntries(inFolders.map(({ name, folder }) => [name, folder])) }),
    assets: Object.fromEntries(assets.map(({ name, asset }) => [name, asset])),
  };
}

export function applyChanges(project: Project, { settings, changed, deleted }: ProjectChanges): Project {
  const replaced = new Set([...deleted, ...changed.map(({ name }) => name)]);
  const untouched = assetsOf(project).filter(({ name }) => !replaced.has(name));
  return projectFrom(settings ?? settingsOf(project), [...untouched, ...changed]);
}
