// What the designer draws over the widget: outlines, handles, anchors and drop indicators. It is all in pixels.
import type { PointerEvent, ReactElement } from 'react';
import type { CanvasChild } from '#authoring/widgets/canvas-slot.ts';
import type { Vector2D } from '#runtime/math/types.ts';
import { mapVector2D } from '#runtime/math/vector2d.ts';
import { mapPoint, NO_MAPPING } from '#runtime/ui/affine.ts';
import { boxOf, ORIGIN, type Box } from '#runtime/ui/boxes.ts';
import { dragAnchors, resize, type Feedback, type Scene } from './canvas-gestures.ts';
import { toPixel } from './canvas-view.ts';
import { canvasChildren } from './control-actions.ts';

const CORNERS = {
  'Top Left': { X: 0, Y: 0 },
  'Top Right': { X: 1, Y: 0 },
  'Bottom Right': { X: 1, Y: 1 },
  'Bottom Left': { X: 0, Y: 1 },
};
const EDGES = { Top: { X: 0.5, Y: 0 }, Right: { X: 1, Y: 0.5 }, Bottom: { X: 0.5, Y: 1 }, Left: { X: 0, Y: 0.5 } };
const CENTRE = { X: 0.5, Y: 0.5 };
const HANDLE = 7;
/** Points up and to the left of its anchor. */
const PETAL = 'M-3 -3 L-13 -7 L-15 -15 L-7 -13 Z';

/** The pixel at some shares of a box, which is in the space of a control, or else of the screen. */
function pixelAt({ stage, view }: Scene, within: string | undefined, { at, size }: Box, shares: Vector2D): Vector2D {
  const point = mapVector2D(shares, (share, axis) => at[axis] + share * size[axis]);
  return toPixel(view, mapPoint(stage.controls.get(within ?? '')?.mapping ?? NO_MAPPING, point));
}

function boxOfControl({ stage }: Scene, name: string): Box {
  return { at: ORIGIN, size: stage.controls.get(name)?.size ?? ORIGIN };
}

interface OutlineProps {
  readonly scene: Scene;
  readonly within?: string;
  /** The whole of `within` when left out. */
  readonly box?: Box;
  readonly className: string;
}

function Outline({ scene, within, box = boxOfControl(scene, within ?? ''), className }: OutlineProps): ReactElement {
  const corners = Object.values(CORNERS).map((corner) => pixelAt(scene, within, box, corner));
  return <polygon className={className} points={corners.map(({ X, Y }) => `${X},${Y}`).join(' ')} />;
}

function grip(
  label: string,
  start: (event: PointerEvent) => void,
): { 'aria-label': string; role: string; onPointerDown(event: PointerEvent): void } {
  return {
    role: 'img',
    'aria-label': label,
    onPointerDown(event) {
      if (event.button !== 0) return;
      event.stopPropagation();
      start(event);
    },
  };
}

interface ChildProps {
  readonly scene: Scene;
  readonly child: CanvasChild;
}

function Handles({ scene, child }: ChildProps): ReactElement[] {
  return Object.entries({ ...EDGES, ...CORNERS }).map(([label, handle]) => {
    const { X, Y } = pixelAt(scene, child.name, boxOfControl(scene, child.name), handle);
    const compass = `${['n', '', 's'][handle.Y * 2]}${['w', '', 'e'][handle.X * 2]}`;
    return (
      <rect
        key={label}
        className="designer-handle"
        {...{ x: X - HANDLE / 2, y: Y - HANDLE / 2, width: HANDLE, height: HANDLE }}
        style={{ cursor: `${compass}-resize` }}
        {...grip(`Resize ${label}`, (event) => resize(scene, event, child, handle))}
      />
    );
  });
}

/** Its petals split the anchors. While they are together, its middle moves them all. */
function Medallion({ scene, child }: ChildProps): ReactElement {
  const { parent } = scene.owner.components.get(child.name)!;
  const { Minimum, Maximum } = child.place.SlotAnchors;
  const box = boxOf((axis) => [
    Minimum[axis] * child.canvas[axis],
    (Maximum[axis] - Minimum[axis]) * child.canvas[axis],
  ]);
  const middle = pixelAt(scene, parent, box, CENTRE);
  const pivot = pixelAt(scene, child.name, boxOfControl(scene, child.name), child.place.SlotAlignment);
  const isPoint = Minimum.X === Maximum.X && Minimum.Y === Maximum.Y;
  return (
    <g className="designer-anchors">
      {isPoint ? (
        <polyline
          className="designer-guide"
          points={`${middle.X},${middle.Y} ${pivot.X},${middle.Y} ${pivot.X},${pivot.Y}`}
        />
      ) : (
        <Outline scene={scene} within={parent} box={box} className="designer-guide" />
      )}
      {Object.entries(CORNERS).map(([label, corner], turns) => {
        const { X, Y } = pixelAt(scene, parent, box, corner);
        return (
          <path
            key={label}
            d={PETAL}
            transform={`translate(${X} ${Y}) rotate(${turns * 90})`}
            {...grip(`Anchor ${label}`, (event) => dragAnchors(scene, event, child, corner))}
          />
        );
      })}
      {isPoint && (
        <circle
          cx={middle.X}
          cy={middle.Y}
          r={5}
          {...grip('Anchor', (event) => dragAnchors(scene, event, child, CENTRE))}
        />
      )}
    </g>
  );
}

interface Props {
  readonly scene: Scene;
  readonly selected: readonly string[];
  readonly feedback: Feedback;
}

export function CanvasOverlay({ scene, selected, feedback: { hovered, marquee, drop } }: Props): ReactElement {
  const { owner, stage } = scene;
  const [child] = selected.length === 1 ? canvasChildren(owner, selected, stage) : [];
  const named = drop?.parent ?? hovered;
  const tag =
    named !== undefined && stage.controls.has(named) && pixelAt(scene, named, boxOfControl(scene, named), ORIGIN);
  const outline = (name: string, kind: string): ReactElement | false =>
    stage.controls.has(name) && <Outline key={name} scene={scene} within={name} className={`designer-${kind}`} />;
  return (
    <svg className="designer-overlay">
      <g>{[...stage.controls].map(([name, { widget }]) => widget.parent !== stage.root && outline(name, 'extent'))}</g>
      {named !== undefined && outline(named, 'hovered')}
      <g>{selected.map((name) => outline(name, 'selected'))}</g>
      {child && !drop && <Medallion scene={scene} child={child} />}
      {child && !drop && <Handles scene={scene} child={child} />}
      {drop && (
        <Outline
          scene={scene}
          within={drop.parent}
          box={drop.mark}
          className={`designer-drop ${drop.fault ? 'refused' : ''}`}
        />
      )}
      {marquee && <Outline scene={scene} box={marquee} className="designer-marquee" />}
      {tag && (
        <text className="designer-tag" x={tag.X} y={tag.Y - 7}>
          {named}
        </text>
      )}
    </svg>
  );
}
