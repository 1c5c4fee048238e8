import type { Project } from '#runtime/project/schema.ts';

/** The other assets that name this one: as a parent, in a type, or as the whole of a setting or literal. */
export function assetUsers(project: Project, name: string): string[] {
  const mentions = (data: unknown): boolean => {
    if (typeof data === 'string') return data.split(/[<>,[\]]/).includes(name);
    if (typeof data !== 'object' || data === null) return false;
    return Object.entries(data).some(([key, value]) => key !== 'name' && mentions(value));
  };
  return Object.entries(project.assets).flatMap(([other, asset]) => (other !== name && mentions(asset) ? [other] : []));
}
