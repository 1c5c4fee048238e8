import {
  ArrowDownToLine,
  Axis3d,
  Copy,
  Crosshair,
  Magnet,
  MapPin,
  Move,
  Rotate3d,
  Scaling,
  Trash2,
  Unlink,
  View,
} from 'lucide-react';
import { placedActors } from '#authoring/level/actor-edits.ts';
import type { Command } from '../commands/command.ts';
import { usePlay } from '../play/play-session.ts';
import { currentSymbols } from '../state/compilation.ts';
import { currentProject } from '../state/document.ts';
import { activeAsset, openTab, useWorkspace } from '../state/workspace.ts';
import { confirmDeleteComponent } from './component-selection.ts';
import {
  attachInLevel,
  deleteSelectedActors,
  duplicateSelectedActors,
  isPlaceable,
  placeInLevel,
  selectedActors,
} from './level-actions.ts';
import { dropSelection, focusSelection, useSceneTools, type GizmoMode } from './scene-tools.ts';
import { addSplinePoint, deleteSplinePoint, pickedSplinePoint } from './spline-actions.ts';

/** The `data-command-scope` of viewports, the Outliner and the Components panel. */
export const SCENE_SCOPE = 'scene';

function gizmoCommand(mode: GizmoMode, title: string, icon: Command['icon'], key: string): Command {
  return {
    id: `scene.${mode}`,
    title,
    icon,
    shortcuts: [key],
    scope: SCENE_SCOPE,
    checked: () => useSceneTools.getState().mode === mode,
    run: () => useSceneTools.setState({ mode }),
  };
}

function toggleCommand(setting: 'snap' | 'local', title: string, icon: Command['icon']): Command {
  return {
    id: `scene.${setting}`,
    title,
    icon,
    checked: () => useSceneTools.getState()[setting],
    run: () => useSceneTools.setState((tools) => ({ [setting]: !tools[setting] })),
  };
}

/** During play the selected actors are the game's, which cannot be added or removed. */
const hasActors = (): boolean => selectedActors().length > 0 && usePlay.getState().game === undefined;
const hasComponent = (): boolean => useWorkspace.getState().selection.kind === 'component';

export const GIZMO_COMMANDS: readonly Command[] = [
  gizmoCommand('translate', 'Move', Move, 'W'),
  gizmoCommand('rotate', 'Rotate', Rotate3d, 'E'),
  gizmoCommand('scale', 'Scale', Scaling, 'R'),
];

export const GIZMO_SETTINGS: readonly Command[] = [
  toggleCommand('local', 'Local Axes', Axis3d),
  toggleCommand('snap', 'Snap', Magnet),
];

export const focusCommand: Command = {
  id: 'scene.focus',
  title: 'Focus Selection',
  icon: Crosshair,
  shortcuts: ['F'],
  scope: SCENE_SCOPE,
  enabled: () => selectedActors().length > 0 || hasComponent(),
  run: focusSelection,
};

export const duplicateCommand: Command = {
  id: 'scene.duplicate',
  title: 'Duplicate',
  icon: Copy,
  shortcuts: ['Ctrl+D'],
  scope: SCENE_SCOPE,
  enabled: () => hasActors() || pickedSplinePoint() !== undefined,
  run: () => (pickedSplinePoint() ? addSplinePoint() : duplicateSelectedActors()),
};

export const dropCommand: Command = {
  id: 'scene.drop',
  title: 'Snap to Floor',
  icon: ArrowDownToLine,
  shortcuts: ['End'],
  scope: SCENE_SCOPE,
  enabled: hasActors,
  run: dropSelection,
};

export const detachCommand: Command = {
  id: 'scene.detach',
  title: 'Detach',
  icon: Unlink,
  enabled() {
    const actors = hasActors() ? placedActors(currentProject(), useWorkspace.getState().level) : [];
    return actors.some(({ name, parent }) => parent !== undefined && selectedActors().includes(name));
  },
  run: () => attachInLevel(selectedActors(), undefined),
};

export const deleteCommand: Command = {
  id: 'scene.delete',
  title: 'Delete',
  icon: Trash2,
  shortcuts: ['Delete', 'Backspace'],
  scope: SCENE_SCOPE,
  enabled: () => hasActors() || hasComponent(),
  run() {
    const { selection } = useWorkspace.getState();
    if (pickedSplinePoint()) deleteSplinePoint();
    else if (selection.kind === 'component') void confirmDeleteComponent(selection.asset, selection.name);
    else deleteSelectedActors();
  },
};

export const blueprintViewportCommand: Command = {
  id: 'class.viewport',
  title: 'Open Blueprint Viewport',
  icon: View,
  menu: ['Edit', 'class'],
  enabled() {
    const info = currentSymbols().classes.get(activeAsset() ?? '');
    return info?.kind === 'blueprint' && info.ancestry.has('Actor');
  },
  run() {
    const asset = activeAsset();
    if (asset !== undefined) openTab({ editor: 'blueprint-viewport', asset });
  },
};

const placeCommand: Command = {
  id: 'asset.place',
  title: 'Place in Level',
  icon: MapPin,
  menu: ['Asset', 'selected'],
  enabled: () => isPlaceable(useWorkspace.getState().selectedAsset),
  run() {
    const name = useWorkspace.getState().selectedAsset;
    if (name !== undefined) placeInLevel({ name, class: name });
  },
};

export const SCENE_COMMANDS: readonly Command[] = [
  placeCommand,
  blueprintViewportCommand,
  ...GIZMO_COMMANDS,
  ...GIZMO_SETTINGS,
  focusCommand,
  dropCommand,
  detachCommand,
  duplicateCommand,
  deleteCommand,
];
