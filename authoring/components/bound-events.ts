// The events that listen to a dispatcher of a component, a control or a placed actor.
import { graphsOf, lookup } from '#runtime/project/lookup.ts';
import type { Place } from '#runtime/project/problem.ts';
import type { Project } from '#runtime/project/schema.ts';
import { EVENT_GRAPH, eventGraph, placeBelow } from '../assets/templates.ts';
import { assetIn } from '../drafts.ts';
import { refuse, type Edit } from '../edit.ts';
import { freshName, freshNodeId } from '../fresh-names.ts';

export interface Binding {
  /** The Blueprint or level that holds the event. */
  readonly asset: string;
  readonly variable: string;
  readonly dispatcher: string;
}

const BOUND_EVENT = 'Event.Bound';

export function findBoundEvent(project: Project, { asset, variable, dispatcher }: Binding): Place | undefined {
  for (const [graph, { nodes = {} }] of Object.entries(graphsOf(lookup(project.assets, asset)))) {
    for (const [node, { type, with: settings }] of Object.entries(nodes)) {
      if (type === BOUND_EVENT && settings?.variable === variable && settings.dispatcher === dispatcher)
        return { asset, graph, node };
    }
  }
  return undefined;
}

/** Puts the event below everything in the first event graph, which it makes if there is none. */
export function addBoundEvent(project: Project, binding: Binding): Edit {
  const { asset, variable, dispatcher } = binding;
  const graphs = graphsOf(lookup(project.assets, asset));
  const names = Object.keys(graphs);
  const graph = names.find((name) => graphs[name]?.kind === 'event') ?? freshName(EVENT_GRAPH, names);
  const node = freshNodeId(lookup(graphs, graph)?.nodes);
  return {
    label: `Add ${dispatcher} (${variable})`,
    place: { asset, graph, node },
    change(draft, before) {
      if (findBoundEvent(before, binding)) refuse(`${asset} already has an event for ${dispatcher} of ${variable}.`);
      const owner = assetIn(draft, asset, 'blueprint', 'level');
      const holder = ((owner.graphs ??= {})[graph] ??= eventGraph());
      placeBelow(holder, node, { type: BOUND_EVENT, with: { variable, dispatcher } });
    },
  };
}
