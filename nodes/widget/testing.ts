// Widgets for tests, on a screen whose pixels are units of layout.
import type { BlueprintAsset, Component, Json, Project } from '#runtime/project/schema.ts';
import { boundsOf } from '#runtime/ui/screen.ts';
import type { UserWidget } from '#runtime/ui/user-widget.ts';
import type { Widget } from '#runtime/ui/widget.ts';
import { beginPlay, blueprint, node, play, testProject, type NodeRef, type Played, type Step } from '../testing.ts';

export function part(name: string, type: string, parent?: string, values?: Record<string, Json>): Component {
  return { name, type, ...(parent && { parent }), ...(values && { values }) };
}

export const CANVAS = part('Canvas', 'CanvasPanel');

/** The values that put a child of a canvas at a place. */
export function placed(Left: number, Top: number, Right: number, Bottom: number): Record<string, Json> {
  return { SlotOffsets: { Left, Top, Right, Bottom } };
}

export function widgetBlueprint(spec: Partial<BlueprintAsset>, ...events: NodeRef[]): BlueprintAsset {
  return blueprint({ parent: 'UserWidget', ...spec }, ...events);
}

export const on = (event: string, ...steps: Step[]): NodeRef => node(`Event.${event}`).on('Then', ...steps);
export const bound = (variable: string, dispatcher: string): NodeRef =>
  node('Event.Bound', {}, { variable, dispatcher });

/** A project that shows `WBP_Test` when play begins. `events` are those of the actor that does so, which hears input. */
export function widgetProject(WBP_Test: BlueprintAsset, assets: Project['assets'] = {}, ...events: NodeRef[]): Project {
  const made = node('Widget.Create', {}, { class: 'WBP_Test' });
  const start = beginPlay(made, node('Widget.AddToViewport', { Target: made }));
  return testProject(blueprint({ values: { AutoReceiveInput: 'Player0' } }, start, ...events), { WBP_Test, ...assets });
}

export interface Shown extends Played {
  readonly widget: UserWidget;
  /** Left, top, width and height on the screen. */
  box(control: string | Widget): number[] | undefined;
  /** Presses and releases each key in turn. */
  tap(...keys: string[]): void;
  steps(count: number): void;
}

export async function showWidget(...args: Parameters<typeof widgetProject>): Promise<Shown> {
  const played = await play(widgetProject(...args));
  const { world } = played;
  const widget = world.widgets[0]!;
  world.step({ viewport: { X: 1920, Y: 1080 } });
  return {
    ...played,
    widget,
    box(control) {
      const box = boundsOf(typeof control === 'string' ? (widget.get(control) as Widget) : control);
      return box && [box.at.X, box.at.Y, box.size.X, box.size.Y].map((length) => Math.round(length) + 0);
    },
    tap(...keys) {
      for (const key of keys) for (const down of [true, false]) world.step({ keys: [{ key, down }] });
    },
    steps(count) {
      for (let i = 0; i < count; i++) world.step();
    },
  };
}
