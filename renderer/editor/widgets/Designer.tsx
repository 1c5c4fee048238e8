import { LayoutTemplate } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { Stage } from '#authoring/widgets/stage.ts';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import { EmptyState } from '../controls/EmptyState.tsx';
import { ErrorBanner } from '../play/ErrorBanner.tsx';
import { useSelectedComponent } from '../scene/component-selection.ts';
import { usePreview } from '../scene/use-preview.ts';
import type { DocumentProps } from '../shell/panel.ts';
import { useSymbols } from '../state/compilation.ts';
import { AnimationEditor } from './AnimationEditor.tsx';
import { useCamera } from './canvas-view.ts';
import { playheadOf, setPlayhead, stages, usePlayhead, widgetClass } from './designer-state.ts';
import { DesignerBar } from './DesignerBar.tsx';
import { DesignerCanvas } from './DesignerCanvas.tsx';
import { usePreviewSize, type PreviewSize } from './screen-sizes.ts';
import './designer.css';

export default function Designer({ tab: { asset }, visible }: DocumentProps): ReactElement {
  useSymbols();
  const owner = widgetClass(asset);
  if (owner) return <WidgetDesigner owner={owner} visible={visible} />;
  return (
    <EmptyState icon={LayoutTemplate} title={`${asset} is not a widget`}>
      Only a Widget Blueprint has a designer. Change its parent in Class Settings.
    </EmptyState>
  );
}

function WidgetDesigner({ owner, visible }: { readonly owner: ClassInfo; readonly visible: boolean }): ReactElement {
  const asset = owner.name;
  const preview = usePreview(asset, visible);
  const selected = useSelectedComponent(asset);
  const playhead = usePlayhead(owner);
  const [size, setSize] = usePreviewSize(asset);
  const [animating, setAnimating] = useState(false);
  const root = preview?.widgets[0];
  const stage = useMemo(() => root && new Stage(root, { size, playhead, selected }), [root, size, playhead, selected]);
  const camera = useCamera(stage?.size);
  const fit = (): void => camera.setView(undefined);
  const resize = (next: PreviewSize): void => {
    setSize(next);
    fit();
  };

  useEffect(() => {
    if (stage) stages.set(asset, stage);
    return () => void stages.delete(asset);
  }, [asset, stage]);

  // An animation that is selected from elsewhere, as by an undo or a problem, opens.
  useEffect(() => {
    const info = widgetClass(asset);
    if (selected === undefined || !info?.components.get(selected)?.class.ancestry.has('WidgetAnimation')) return;
    setAnimating(true);
    if (playheadOf(info)?.animation !== selected) setPlayhead(asset, { animation: selected, time: 0 });
  }, [asset, selected]);

  const stopReason = preview?.stopReason;
  return (
    <div className="designer">
      <DesignerBar
        {...{ asset, size, animating }}
        zoom={camera.view?.zoom}
        onFit={fit}
        onSize={resize}
        onAnimating={setAnimating}
      />
      <DesignerCanvas {...{ owner, stage, camera }} />
      {animating && <AnimationEditor {...{ owner, playhead, visible }} />}
      {stopReason?.kind === 'error' && <ErrorBanner title="Pre Construct failed" problem={stopReason.problem} />}
    </div>
  );
}
