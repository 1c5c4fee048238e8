// A previewed widget as the designer shows it: on a screen of some size, and at some time of an animation.
import type { Vector2D } from '#runtime/math/types.ts';
import { composeAffine, mappingOf, NO_MAPPING, unmapPoint, type Affine } from '#runtime/ui/affine.ts';
import { WidgetAnimation } from '#runtime/ui/animation.ts';
import { contains, ORIGIN } from '#runtime/ui/boxes.ts';
import { scrollIntoView } from '#runtime/ui/focus.ts';
import { readPath, writePath } from '#runtime/ui/property-paths.ts';
import { rootsOf, type Geometry } from '#runtime/ui/screen.ts';
import type { UserWidget } from '#runtime/ui/user-widget.ts';
import { Widget, type Placement } from '#runtime/ui/widget.ts';
import type { Playhead } from './animation-edits.ts';

export interface Pose {
  /** That of a screen in pixels, a custom one in units, or whatever the widget asks for. */
  readonly size: Vector2D & { readonly mode: 'screen' | 'custom' | 'desired' };
  readonly playhead?: Playhead;
  /** The switchers and scroll boxes around this control turn to it. */
  readonly selected?: string;
}

export interface StagedControl extends Geometry {
  readonly widget: Widget;
  /** In its parent's space. */
  readonly placement: Placement;
}

/** On it, a unit is a pixel. */
const FULL_HD: Vector2D = { X: 1920, Y: 1080 };

/** What puts a preview back as it was before its last pose. */
const undoings = new WeakMap<UserWidget, (() => void)[]>();

function strike(root: UserWidget, { size, playhead, selected = '' }: Pose): void {
  for (const undo of undoings.get(root) ?? []) undo();
  const { viewportPlace } = root;
  const undos = [(): void => void (root.viewportPlace = viewportPlace)];
  undoings.set(root, undos);
  const { components } = root.class.info;
  const partNamed = (name: string): unknown => components.has(name) && root.get(name);
  const keep = (target: unknown, path: readonly string[]): void => {
    const value = target instanceof Widget ? readPath(target, path) : undefined;
    if (value !== undefined) undos.unshift(() => writePath(target as Widget, path, value));
  };

  if (size.mode !== 'screen')
    root.viewportPlace = {
      SlotAnchors: { Minimum: ORIGIN, Maximum: ORIGIN },
      SlotOffsets: { Left: 0, Top: 0, Right: size.X, Bottom: size.Y },
      SlotAlignment: ORIGIN,
      SlotAutoSize: size.mode === 'desired',
    };
  const shown = partNamed(selected);
  for (const child of shown instanceof Widget ? shown.lineage : []) {
    if (!child.parent?.isA('WidgetSwitcher')) continue;
    keep(child.parent, ['ActiveWidgetIndex']);
    child.parent.set('ActiveWidgetIndex', child.parent.children.indexOf(child));
  }
  if (shown instanceof Widget) scrollIntoView(shown);
  const animation = playhead && partNamed(playhead.animation);
  if (!playhead || !(animation instanceof WidgetAnimation)) return;
  for (const { control, property } of components.get(playhead.animation)!.spec.animates ?? []) {
    const target = control === undefined ? root : partNamed(control);
    const [variable = ''] = property.split('.');
    if (target instanceof Widget && target.class.info.variables.has(variable)) keep(target, [variable]);
  }
  animation.seek(playhead.time);
}

/** Points and sizes are in units, from the top left of the screen. */
export class Stage {
  /** In pixels. */
  readonly viewport: Vector2D;
  readonly size: Vector2D;
  /** The Blueprint's own controls that are laid out, from back to front. */
  readonly controls = new Map<string, StagedControl>();

  /** A new stage of the same preview takes over from the last. */
  constructor(
    readonly root: UserWidget,
    pose: Pose,
  ) {
    const { mode, X, Y } = pose.size;
    this.viewport = root.world.state.input.viewport = mode === 'screen' ? { X, Y } : FULL_HD;
    strike(root, pose);
    const top = rootsOf(root.world).find(({ widget }) => widget === root);
    this.size = top?.size ?? ORIGIN;
    if (top) this.#gather(top, NO_MAPPING);
  }

  /** A point in the space of a control. */
  pointIn(name: string, point: Vector2D): Vector2D {
    return unmapPoint(this.controls.get(name)?.mapping ?? NO_MAPPING, point);
  }

  /** The frontmost, whether or not it would stop the pointer in a game. */
  controlAt(point: Vector2D, accepts: (name: string) => boolean = () => true): string | undefined {
    const covers = ({ name }: Widget): boolean =>
      contains({ at: ORIGIN, size: this.controls.get(name)?.size ?? ORIGIN }, this.pointIn(name, point));
    return [...this.controls.values()].findLast(
      ({ widget }) => accepts(widget.name) && covers(widget) && widget.lineage.every((up) => !up.clips || covers(up)),
    )?.widget.name;
  }

  #gather(placement: Placement, outer: Affine): void {
    const { widget, size } = placement;
    const mapping = composeAffine(outer, mappingOf(widget, placement));
    const isPart = widget.owner === this.root && this.root.class.info.components.has(widget.name);
    if (isPart) this.controls.set(widget.name, { widget, placement, size, mapping });
    if (isPart || widget === this.root) for (const child of widget.placements(size)) this.#gather(child, mapping);
  }
}
