import { useEffect, useState, type PointerEvent, type ReactElement } from 'react';
import { setComponentValue } from '#authoring/components/component-edits.ts';
import { WidgetLayer, widgetIdAt } from '#renderer/viewport/widget-layer.ts';
import { Control, uiScale } from '#runtime/ui/controls.ts';
import type { Widget } from '#runtime/ui/widget.ts';
import { followDrag } from '../controls/drag-gesture.ts';
import { apply } from '../state/document.ts';
import { selectComponent, useSelectedComponent } from './component-selection.ts';
import { SCENE_SCOPE } from './scene-commands.ts';
import { usePreview } from './use-preview.ts';
import '#renderer/viewport/viewport.css';

const DRAG_SLOP = 3;

function controlsIn(widgets: readonly Widget[]): Control[] {
  return widgets.flatMap((widget) => [...(widget instanceof Control ? [widget] : []), ...controlsIn(widget.children)]);
}

/** A widget as it was designed. A click selects a control, and a drag moves it. */
export function WidgetPreview({ asset }: { readonly asset: string }): ReactElement {
  const selected = useSelectedComponent(asset);
  const preview = usePreview(asset, true);
  const [layer] = useState(() => new WidgetLayer(true));
  const [screen, setScreen] = useState<HTMLElement | null>(null);
  const controls = controlsIn(preview?.widgets ?? []);
  const selectedId = controls.find(({ name }) => name === selected)?.id;
  const scale = (): number => uiScale({ X: layer.element.clientWidth, Y: layer.element.clientHeight });

  useEffect(() => {
    if (!screen) return undefined;
    screen.append(layer.element);
    const resizing = new ResizeObserver(() => layer.element.style.setProperty('--ui-scale', `${scale()}`));
    resizing.observe(screen);
    return () => resizing.disconnect();
  }, [screen, layer]);

  useEffect(() => {
    layer.show(preview?.widgets ?? []);
    for (const box of layer.element.querySelectorAll('[data-widget]'))
      box.toggleAttribute('data-selected', widgetIdAt(box) === selectedId);
  }, [layer, preview, selectedId]);

  const onPointerDown = (start: PointerEvent): void => {
    if (start.button !== 0) return;
    const control = controls.find(({ id }) => id === widgetIdAt(start.target));
    selectComponent(asset, control?.name);
    if (!control) return;
    let dragging = false;
    followDrag(start, {
      move({ clientX, clientY }) {
        const [dx, dy] = [clientX - start.clientX, clientY - start.clientY];
        dragging ||= Math.hypot(dx, dy) > DRAG_SLOP;
        const { X, Y } = control.Position;
        const position = { X: Math.round(X + dx / scale()), Y: Math.round(Y + dy / scale()) };
        if (dragging) apply(setComponentValue(asset, control.name, 'Position', position));
      },
    });
  };

  return (
    <div className="scene" data-command-scope={SCENE_SCOPE}>
      <div className="panel-bar scene-bar">
        <span className="muted truncate scene-hint">
          {controls.length === 0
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
