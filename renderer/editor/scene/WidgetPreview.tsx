import { useEffect, useState, type PointerEvent, type ReactElement } from 'react';
import { setComponentValue } from '#authoring/components/component-edits.ts';
import { WidgetLayer, widgetIdAt } from '#renderer/viewport/widgets/widget-layer.ts';
import { stretches } from '#runtime/ui/canvas-panel.ts';
import { followDrag } from '../controls/drag-gesture.ts';
import { apply } from '../state/document.ts';
import { selectComponent, useSelectedComponent } from './component-selection.ts';
import { SCENE_SCOPE } from './scene-commands.ts';
import { usePreview } from './use-preview.ts';

const DRAG_SLOP = 3;
const SCREEN = { X: 1920, Y: 1080 };

/** A widget as it was designed. A click selects a control, and a drag moves one that is on a canvas. */
export function WidgetPreview({ asset }: { readonly asset: string }): ReactElement {
  const selected = useSelectedComponent(asset);
  const preview = usePreview(asset, true);
  const [layer] = useState(() => new WidgetLayer());
  const [screen, setScreen] = useState<HTMLElement | null>(null);
  const [zoom, setZoom] = useState(0);
  const root = preview?.widgets[0];

  useEffect(() => {
    if (!screen) return undefined;
    screen.append(layer.element);
    const resizing = new ResizeObserver(() => setZoom(screen.clientWidth / SCREEN.X));
    resizing.observe(screen);
    return () => resizing.disconnect();
  }, [screen, layer]);

  useEffect(() => {
    if (preview) layer.show(preview, { viewport: SCREEN, zoom });
    const control = root?.subtree.find(({ name, owner }) => name === selected && owner === root);
    const element = control && layer.elementOf(control);
    element?.toggleAttribute('data-selected', true);
    return () => element?.removeAttribute('data-selected');
  }, [layer, preview, root, selected, zoom]);

  const onPointerDown = (start: PointerEvent): void => {
    if (start.button !== 0) return;
    const pointed = root?.subtree.find(({ id }) => id === widgetIdAt(start.target));
    const control = pointed?.lineage.find(({ owner }) => owner === root);
    selectComponent(asset, control?.name);
    const moved = control?.lineage.find(({ Slot }) => Slot?.isA('CanvasPanelSlot'));
    if (!moved) return;
    let dragging = false;
    followDrag(start, {
      move({ clientX, clientY }) {
        const [dx, dy] = [clientX - start.clientX, clientY - start.clientY];
        dragging ||= Math.hypot(dx, dy) > DRAG_SLOP;
        const [X, Y] = [Math.round(dx / zoom), Math.round(dy / zoom)];
        const { Left, Top, Right, Bottom } = moved.SlotOffsets;
        const offsets = {
          Left: Left + X,
          Top: Top + Y,
          Right: stretches(moved, 'X') ? Right - X : Right,
          Bottom: stretches(moved, 'Y') ? Bottom - Y : Bottom,
        };
        if (dragging) apply(setComponentValue(asset, moved.name, 'SlotOffsets', offsets));
      },
    });
  };

  return (
    <div className="scene" data-command-scope={SCENE_SCOPE}>
      <div className="panel-bar scene-bar">
        <span className="muted truncate scene-hint">
          {(root?.class.components.length ?? 0) <= 1
            ? 'Add text, bars and buttons in the Components panel.'
            : 'Click a control to edit it, and drag it to move it.'}
        </span>
      </div>
      <div className="widget-desk" role="application" aria-label="Widget" tabIndex={0} onPointerDown={onPointerDown}>
        <div ref={setScreen} className="widget-screen" />
      </div>
    </div>
  );
}
