import { library } from '#nodes/library.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import { loadPhysics } from '#runtime/physics/rapier.ts';
import type { Project } from '#runtime/project/schema.ts';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import type { UserWidget } from '#runtime/ui/user-widget.ts';
import { World } from '#runtime/world/world.ts';

export const ownerIn = (project: Project): ClassInfo => buildSymbols(project, library).classes.get('WBP_Test')!;

export async function previewOf(project: Project): Promise<UserWidget> {
  await loadPhysics();
  const world = new World(compileProject(project, library).program, { level: 'WBP_Test' });
  world.constructClass('WBP_Test');
  return world.widgets[0]!;
}
