import { useDocument } from '../state/document.ts';
import { moveView, recallView, rememberView } from '../state/view-state.ts';
import { editorCameraSchema, type EditorCamera } from './editor-camera.ts';

const keyOf = (asset: string): string => `camera/${asset}`;

/** Where the user last left the camera of this level or Blueprint. */
export function recallCamera(asset: string): EditorCamera | undefined {
  return recallView(keyOf(asset), editorCameraSchema);
}

export function rememberCamera(asset: string, camera: EditorCamera): void {
  rememberView(keyOf(asset), camera);
}

useDocument.subscribe(({ project, lastChange: { place, renames } }, previous) => {
  if (project !== previous.project && renames?.asset !== undefined && place?.asset !== undefined)
    moveView(keyOf(renames.asset), keyOf(place.asset));
});
