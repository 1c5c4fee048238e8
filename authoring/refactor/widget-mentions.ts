import type { Component } from '#runtime/project/schema.ts';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import { resolvePath } from '#runtime/ui/property-paths.ts';
import type { Site } from './mentions.ts';

/** The bindings and the animation tracks of one part of a Widget Blueprint. `site` is that part. */
export function findInWidgetPart(site: Site, { type, bindings, animates }: Component, owner: ClassInfo): void {
  for (const [property, source] of Object.entries(bindings ?? {})) {
    const here = site.at('bindings', property);
    if (site.is(site.symbols.classes.get(type)?.variables.get(property)?.symbol)) here.add('key');
    if (owner.functions.has(source)) here.symbol(owner.functions.get(source)!.symbol);
    else findInPath(here, source, owner);
  }
  animates?.forEach(({ control, property }, i) => {
    const target = control === undefined ? owner : owner.components.get(control)?.class;
    site.at('animates', i, 'control').symbol(owner.variables.get(control ?? '')?.symbol);
    if (target) findInPath(site.at('animates', i, 'property'), property, target);
  });
}

function findInPath(site: Site, path: string, from: ClassInfo): void {
  const parts = path.split('.');
  const steps = resolvePath(from, parts);
  site.parts('value', parts, '.', (i) => site.is(steps[i]?.symbol));
}
