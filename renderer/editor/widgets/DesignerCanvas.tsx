import {
  useEffect,
  useLayoutEffect,
  useState,
  type DragEvent,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
} from 'react';
import { dropAt, type Drop } from '#authoring/widgets/drops.ts';
import type { Stage } from '#authoring/widgets/stage.ts';
import type { Cargo } from '#authoring/widgets/tree-edits.ts';
import { WidgetLayer } from '#renderer/viewport/widgets/widget-layer.ts';
import type { Vector2D } from '#runtime/math/types.ts';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import { nestingFault } from '#runtime/ui/nesting.ts';
import { uiScale } from '#runtime/ui/screen.ts';
import { matchesShortcut } from '../commands/shortcuts.ts';
import { MenuAt } from '../controls/Menu.tsx';
import { usesTrackpad } from '../graph/preferences.ts';
import { currentSymbols, useCompilation } from '../state/compilation.ts';
import { nudge, pan, press, type ClientPoint, type Feedback, type Scene } from './canvas-gestures.ts';
import { panned, toPoint, zoomedAt, type Camera } from './canvas-view.ts';
import { CanvasOverlay } from './CanvasOverlay.tsx';
import { dropCargo } from './control-actions.ts';
import { controlMenu } from './designer-commands.ts';
import { DESIGNER_SCOPE, selectControls, useDesigner, useSelectedControls } from './designer-state.ts';
import { cargoOf } from './widget-drag.ts';

const PIXELS_PER_DOUBLING = 400;
const LARGE_NUDGE = 10;
const ARROWS: Readonly<Record<string, Vector2D>> = {
  ArrowLeft: { X: -1, Y: 0 },
  ArrowRight: { X: 1, Y: 0 },
  ArrowUp: { X: 0, Y: -1 },
  ArrowDown: { X: 0, Y: 1 },
};

function pixelIn(element: HTMLElement, { clientX, clientY }: ClientPoint): Vector2D {
  const { left, top } = element.getBoundingClientRect();
  return { X: clientX - left, Y: clientY - top };
}

/** The widget, drawn by the layer that draws it in a game. */
function Screen({ scene: { stage, view } }: { readonly scene: Scene }): ReactElement {
  const [layer] = useState(() => new WidgetLayer());
  const { origin, zoom } = view;
  useLayoutEffect(
    () => layer.show(stage.root.world, { viewport: stage.viewport, zoom: zoom / uiScale(stage.viewport) }),
    [layer, stage, zoom],
  );
  return (
    <div
      ref={(element) => void (element && !element.firstChild && element.append(layer.element))}
      className="designer-screen"
      style={{ left: origin.X, top: origin.Y, width: stage.size.X * zoom, height: stage.size.Y * zoom }}
      inert
    />
  );
}

interface Props {
  readonly owner: ClassInfo;
  readonly stage: Stage | undefined;
  readonly camera: Camera;
}

export function DesignerCanvas({ owner, stage, camera }: Props): ReactElement {
  const { element, setElement, view, setView } = camera;
  const [feedback, show] = useState<Feedback>({});
  const [menuAt, setMenuAt] = useState<{ readonly x: number; readonly y: number }>();
  const selected = useSelectedControls(owner.name);
  const behind = useCompilation(({ program, stale }) => stale || program !== stage?.root.world.program);
  const scene: Scene | undefined =
    element && stage && view
      ? { owner, stage, view, setView, show, pointOf: (event) => toPoint(view, pixelIn(element, event)) }
      : undefined;

  useEffect(() => {
    if (!element || !view) return undefined;
    // React's own listener is passive, and could not keep Ctrl and the wheel from zooming the page.
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      const pans = usesTrackpad.get() && !event.ctrlKey && !event.metaKey;
      const factor = 2 ** (-event.deltaY / PIXELS_PER_DOUBLING);
      setView((last = view) =>
        pans ? panned(last, { X: -event.deltaX, Y: -event.deltaY }) : zoomedAt(last, pixelIn(element, event), factor),
      );
    };
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  }, [element, view, setView]);

  function onPointerDown(event: PointerEvent): void {
    if (!scene) return;
    if (event.button === 0) return press(scene, event);
    const openMenu = (): void => {
      const hit = scene.stage.controlAt(scene.pointOf(event));
      if (hit === undefined || !selected.includes(hit)) selectControls(owner.name, hit === undefined ? [] : [hit]);
      setMenuAt({ x: event.clientX, y: event.clientY });
    };
    pan(scene, event, event.button === 2 ? openMenu : undefined);
  }

  function onPointerMove(event: PointerEvent): void {
    if (!scene || event.buttons !== 0) return;
    const hovered = scene.stage.controlAt(
      scene.pointOf(event),
      (name) => owner.components.get(name)?.parent !== undefined,
    );
    if (hovered !== feedback.hovered) show({ hovered });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = event.altKey ? undefined : ARROWS[event.key];
    if (arrow) nudge(owner, arrow, event.shiftKey ? LARGE_NUDGE : 1);
    else if (matchesShortcut(event, 'F')) setView(undefined);
    else return;
    event.preventDefault();
  }

  function accept(event: DragEvent, handle: (drop: Drop, cargo: Cargo) => void): void {
    const cargo = cargoOf(event);
    if (!scene || !cargo) return;
    event.preventDefault();
    handle(dropAt(currentSymbols(), scene.stage, cargo, scene.pointOf(event), useDesigner.getState().grid), cargo);
  }

  const refusal = feedback.drop?.fault ?? nestingFault(owner);
  return (
    <div className="designer-desk">
      <div
        ref={setElement}
        className="designer-canvas"
        role="application"
        aria-label="Widget"
        aria-busy={behind}
        tabIndex={0}
        data-command-scope={DESIGNER_SCOPE}
        {...{ onPointerDown, onPointerMove, onKeyDown }}
        onPointerLeave={() => show({})}
        onContextMenu={(event) => event.preventDefault()}
        onDragOver={(event) => accept(event, (drop) => show({ drop }))}
        onDragLeave={() => show({})}
        onDrop={(event) =>
          accept(event, (drop, cargo) => {
            show({});
            dropCargo(owner, cargo, drop);
            element?.focus();
          })
        }
      >
        {scene && <Screen scene={scene} />}
        {scene && <CanvasOverlay {...{ scene, selected, feedback }} />}
      </div>
      {owner.components.size <= 1 && !feedback.drop && (
        <p className="designer-advice">Drag a button, some text or a panel here from the Palette.</p>
      )}
      {refusal && (
        <p className="designer-refusal" role="status">
          {refusal}
        </p>
      )}
      {menuAt && (
        <MenuAt
          at={menuAt}
          entries={() => controlMenu(owner)}
          onClose={() => {
            setMenuAt(undefined);
            element?.focus();
          }}
        />
      )}
    </div>
  );
}
