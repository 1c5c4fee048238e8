import { recallView, rememberView } from '../state/view-state.ts';
import { editorCameraSchema, type EditorCamera } from './editor-camera.ts';

/** Where the user last left the camera of this level or Blueprint. */
export function recallCamera(asset: string): EditorCamera | undefined {
  return recallView(`camera/${asset}`, editorCameraSchema);
}

export function rememberCamera(asset: string, camera: EditorCamera): void {
  rememberView(`camera/${asset}`, camera);
}
