import { FORMAT_VERSION, type Project } from '#runtime/project/schema.ts';

/** A project with one empty level, which is where play starts. */
export function newProject(name: string): Project {
  return { format: FORMAT_VERSION, name, startLevel: 'Main', assets: { Main: { kind: 'level' } } };
}
