// Checks the settings that name framework classes, and the attachments of placed actors.
import { SETTINGS_FILE } from '../project/paths.ts';
import type { Place, Problem } from '../project/problem.ts';
import type { PlacedActor, Project } from '../project/schema.ts';
import { isA } from '../symbols/members.ts';
import type { Symbols } from '../symbols/symbols.ts';

export function checkFramework(project: Project, symbols: Symbols): Problem[] {
  const problems: Problem[] = [];
  const checkClass = (place: Place, name: string | undefined, base: string, panel: string): void => {
    const info = symbols.classes.get(name ?? base);
    if (name === undefined || (info && isA(info, base))) return;
    const message = `There is no ${base} class named ${name}. Restore it, or choose another in ${panel}.`;
    problems.push({ severity: 'error', ...place, message });
  };
  checkClass({ file: SETTINGS_FILE }, project.gameInstance, 'GameInstance', 'Project Settings');
  checkClass({ file: SETTINGS_FILE }, project.gameMode, 'GameMode', 'Project Settings');
  for (const [asset, level] of Object.entries(project.assets)) {
    if (level.kind !== 'level') continue;
    checkClass({ asset }, level.gameMode, 'GameMode', 'World Settings');
    const actors = new Map(level.actors?.map((actor) => [actor.name, actor]));
    for (const actor of actors.values()) {
      if (actor.parent === undefined || (actors.has(actor.parent) && !hangsFromItself(actor, actors))) continue;
      const message = `It cannot attach to ${actor.parent}, which is missing or attaches to it. Attach it elsewhere.`;
      problems.push({ severity: 'error', asset, member: actor.name, message });
    }
  }
  return problems;
}

function hangsFromItself(actor: PlacedActor, actors: ReadonlyMap<string, PlacedActor>): boolean {
  const above = new Set([actor.parent]);
  for (const name of above) if (name !== undefined) above.add(actors.get(name)?.parent);
  return above.has(actor.name);
}
