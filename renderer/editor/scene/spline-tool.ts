// Shows the points of the selected splines, and lets the gizmo move the picked one through a stand-in component.
import type { Object3D, Ray } from 'three';
import {
  locationOfPart,
  tangentsOf,
  transformPart,
  type SplinePart,
  type SplineShape,
  type SplineSite,
} from '#authoring/curves/spline-edits.ts';
import { sameData } from '#authoring/differences.ts';
import { toSceneVector } from '#renderer/viewport/space.ts';
import { transformLocation } from '#runtime/math/transform.ts';
import { Spline } from '#runtime/splines/spline.ts';
import type { ActorComponent } from '#runtime/world/actor-component.ts';
import type { SceneComponent } from '#runtime/world/scene-component.ts';
import { toast } from '../state/toasts.ts';
import type { TransformChanges } from './gizmo.ts';
import { splineLines } from './marker-shapes.ts';
import { changeSpline, pickedSplinePoint, pickSplinePart, splineAt, useSplinePick } from './spline-actions.ts';
import { SplineDots, type Dot } from './spline-dots.ts';

/** How near a click must come to a dot, in radians. */
const PICK_ANGLE = 0.025;

interface Grip extends Dot {
  readonly spline: Spline;
  readonly part: SplinePart;
}

const shapeOf = ({ Points, ClosedLoop }: Spline): SplineShape => ({ points: Points, closed: ClosedLoop });

export class SplineTool {
  /** What the gizmo moves while a point or a tangent is picked. */
  standIn: SceneComponent | undefined;
  readonly #dots = new SplineDots();
  readonly #unsubscribe: () => void;
  #splines: readonly Spline[] = [];
  #grips: readonly Grip[] = [];
  #picked: Spline | undefined;
  #alt = false;

  constructor(
    private readonly asset: string | undefined,
    onPick: () => void,
  ) {
    this.#unsubscribe = useSplinePick.subscribe(() => asset !== undefined && onPick());
  }

  get object(): Object3D {
    return this.#dots.object;
  }

  show(highlighted: readonly ActorComponent[]): void {
    const picked = pickedSplinePoint();
    this.#splines = highlighted.filter((part) => part instanceof Spline);
    const spline = (this.#picked = this.#splines.find((one) => picked && sameData(this.#siteOf(one), picked.site)));
    this.standIn?.attachTo(null);
    this.standIn = undefined;
    if (picked && spline) {
      // The preview is built again only a moment after an edit.
      spline.setProperty('Points', [...picked.shape.points]);
      this.standIn = spline.world.create('SceneComponent', { owner: spline.actor! }) as SceneComponent;
      this.standIn.attachTo(spline);
      this.standIn.setRelativeTransform({
        ...spline.transformAt(picked.part.index, 'Local', true),
        Location: locationOfPart(picked.shape, picked.part),
      });
    }
    this.#draw(picked?.part);
  }

  /** False if no dot lies along the ray. */
  pickAlong(ray: Ray): boolean {
    const angleTo = ({ location }: Grip): number => ray.direction.angleTo(toSceneVector(location).sub(ray.origin));
    const [grip] = this.#grips.filter((one) => angleTo(one) < PICK_ANGLE).sort((a, b) => angleTo(a) - angleTo(b));
    if (!grip) return false;
    const { spline, part } = grip;
    const site = this.#siteOf(spline);
    if (spline === this.#picked || sameData(splineAt(site)?.points, spline.Points)) pickSplinePart({ site, part });
    else toast(`The construction script sets the points of ${spline.name}, so they cannot be moved by hand.`);
    return true;
  }

  letGo(): void {
    const { pick } = useSplinePick.getState();
    if (pick && pick.site.asset === this.asset) pickSplinePart(undefined);
  }

  beginDrag(alt: boolean): void {
    this.#alt = alt;
  }

  /** Changes only the preview. */
  drag(changes: TransformChanges): void {
    const picked = pickedSplinePoint();
    if (!picked) return;
    const { points, part } = transformPart(picked.shape, picked.part, changes.get(this.standIn!) ?? {}, this.#alt);
    this.#picked!.setProperty('Points', [...points]);
    this.#draw(part);
  }

  commit(changes: TransformChanges): void {
    const [change, alt] = [changes.get(this.standIn!), this.#alt];
    this.#alt = false;
    if (!change) return this.drag(changes);
    const isTangent = pickedSplinePoint()?.part.tangent !== undefined;
    const verb = change.Location ? (alt ? 'Add' : 'Move') : change.Rotation ? 'Rotate' : 'Scale';
    const label = isTangent ? 'Change Spline Tangent' : `${verb} Spline Point`;
    changeSpline(label, (shape, part) => transformPart(shape, part, change, alt));
  }

  dispose(): void {
    this.#unsubscribe();
    this.letGo();
    this.#dots.dispose();
  }

  #siteOf({ name, actor, world }: Spline): SplineSite {
    const asset = this.asset!;
    return world.program.levels.has(asset)
      ? { asset, actor: actor!.name, component: name }
      : { asset, component: name };
  }

  #draw(picked: SplinePart | undefined): void {
    this.#grips = this.#splines.flatMap((spline) => {
      const shape = shapeOf(spline);
      const own = spline === this.#picked ? picked : undefined;
      const locate = (part: SplinePart): Grip['location'] =>
        transformLocation(spline.worldTransform, locationOfPart(shape, part));
      const tangents = own ? tangentsOf(shape, own.index).map((tangent) => ({ index: own.index, tangent })) : [];
      return [...shape.points.map((_, index) => ({ index })), ...tangents].map((part: SplinePart): Grip => {
        const from = part.tangent && locate({ index: part.index });
        return { spline, part, location: locate(part), from, picked: sameData(part, own) };
      });
    });
    this.#dots.show(this.#grips, this.#splines.flatMap(splineLines));
  }
}
