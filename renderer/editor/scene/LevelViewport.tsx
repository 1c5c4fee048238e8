import { Mountain } from 'lucide-react';
import { useEffect, useState, type DragEvent, type KeyboardEvent, type ReactElement } from 'react';
import { transformActors } from '#authoring/level/actor-edits.ts';
import { variableHandles, type VariableHandle } from '#authoring/level/variable-handles.ts';
import type { Viewport } from '#renderer/viewport/viewport.ts';
import type { SceneComponent } from '#runtime/world/scene-component.ts';
import { EmptyState } from '../controls/EmptyState.tsx';
import { ErrorBanner } from '../play/ErrorBanner.tsx';
import { dismissFailure, stopPlay, usePlay } from '../play/play-session.ts';
import { PlayStatus } from '../play/PlayStatus.tsx';
import type { PanelProps } from '../shell/panel.ts';
import { apply } from '../state/document.ts';
import { ASSET_DRAG } from '../state/drag-types.ts';
import { useWorkspace } from '../state/workspace.ts';
import { AddActorMenu } from './AddActorMenu.tsx';
import { recallCamera, rememberCamera } from './camera-memory.ts';
import { LEVEL_CAMERA } from './editor-camera.ts';
import { GizmoTools } from './GizmoTools.tsx';
import { placeInLevel, selectActors, selectedActors, toggleActor } from './level-actions.ts';
import { SCENE_SCOPE } from './scene-commands.ts';
import { SceneEditor } from './scene-editor.ts';
import { usePreview } from './use-preview.ts';
import { useViewport } from './use-viewport.ts';
import './scene.css';

function handleOf(component: SceneComponent | undefined): VariableHandle | undefined {
  return component?.actor
    ? variableHandles(component.actor).find((handle) => handle.component === component)
    : undefined;
}

function editLevel(viewport: Viewport, level: string, pickHandle: (key: string | undefined) => void): SceneEditor {
  return new SceneEditor(viewport, recallCamera(level) ?? LEVEL_CAMERA, {
    onPick(component, adding) {
      const name = component?.actor?.name;
      const handle = handleOf(component);
      pickHandle(handle?.key);
      if (handle) return;
      if (!adding) selectActors(name === undefined ? [] : [name]);
      else if (name !== undefined) toggleActor(name);
    },
    onTransform(changes) {
      const [component, change] = [...changes][0]!;
      const byName = new Map([...changes].map(([root, moved]) => [root.actor!.name, moved]));
      apply(handleOf(component)?.edit(level, change) ?? transformActors(level, byName));
    },
    onCameraMove: (camera) => rememberCamera(level, camera),
  });
}

/** The open level, and the game while it plays. */
export function LevelViewport({ visible }: PanelProps): ReactElement {
  const level = useWorkspace((state) => state.level);
  const names = useWorkspace(selectedActors);
  const { status, game, failure } = usePlay();
  const [viewport, mount] = useViewport('Level');
  const [editor, setEditor] = useState<SceneEditor>();
  const [handleKey, setHandleKey] = useState<string>();
  const editing = game === undefined;
  const preview = usePreview(level, visible && editing);

  useEffect(() => {
    if (!viewport || level === undefined || !editing || !visible) return undefined;
    const made = editLevel(viewport, level, setHandleKey);
    setEditor(made);
    return () => {
      setEditor(undefined);
      made.dispose();
    };
  }, [viewport, level, editing, visible]);

  useEffect(() => {
    if (!preview) return;
    const byName = new Map([...preview.actors].map((actor) => [actor.name, actor]));
    const actors = names.flatMap((name) => byName.get(name) ?? []);
    const variables = actors.flatMap(variableHandles);
    const picked = variables.find(({ key }) => key === handleKey)?.component;
    editor?.show(preview, {
      highlighted: picked ? [picked] : actors.flatMap(({ components }) => components),
      handles: picked ? [picked] : actors.map(({ root }) => root),
      points: variables.map(({ component }) => component),
    });
  }, [editor, preview, names, handleKey]);

  useEffect(() => viewport && game?.attach(viewport), [viewport, game]);

  useEffect(() => {
    if (status === 'playing') viewport?.element.focus({ preventScroll: true });
  }, [viewport, status]);

  // A menu that places an actor leaves the focus nowhere, and W, E, R and Delete should work on it at once.
  useEffect(() => {
    if (editor && names.length > 0 && document.activeElement === document.body)
      viewport?.element.focus({ preventScroll: true });
  }, [viewport, editor, names]);

  const onDragOver = (event: DragEvent): void => {
    if (editor && event.dataTransfer.types.includes(ASSET_DRAG)) event.preventDefault();
  };
  const onDrop = (event: DragEvent): void => {
    const name = event.dataTransfer.getData(ASSET_DRAG);
    if (!editor || !viewport || name === '') return;
    event.preventDefault();
    placeInLevel({ name, class: name }, editor.surfaceAt(viewport.pixelOf(event)));
    viewport.element.focus({ preventScroll: true });
  };
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape' && game) stopPlay();
  };

  const stopReason = editing ? preview?.stopReason : undefined;
  if (level === undefined && editing)
    return (
      <EmptyState icon={Mountain} title="No level">
        Click Add in the Content Browser to make one.
      </EmptyState>
    );
  return (
    <div className="scene" data-command-scope={editing ? SCENE_SCOPE : undefined}>
      <div className="panel-bar scene-bar">
        {status === 'stopped' && <AddActorMenu />}
        {status === 'stopped' ? <GizmoTools /> : <PlayStatus />}
      </div>
      <div ref={mount} className="scene-view" onDragOver={onDragOver} onDrop={onDrop} onKeyDown={onKeyDown} />
      {failure && <ErrorBanner title="An error stopped the game" problem={failure} onDismiss={dismissFailure} />}
      {!failure && stopReason?.kind === 'error' && (
        <ErrorBanner title="The level could not be built in full" problem={stopReason.problem} />
      )}
    </div>
  );
}
