import type { ReactElement } from 'react';
import { CommandButton } from '../commands/CommandButton.tsx';
import { focusCommand, GIZMO_COMMANDS, GIZMO_SETTINGS } from './scene-commands.ts';
import { useSceneTools } from './scene-tools.ts';

export function GizmoTools(): ReactElement {
  // A CommandButton does not follow this state by itself.
  useSceneTools();
  return (
    <>
      {[GIZMO_COMMANDS, GIZMO_SETTINGS, [focusCommand]].map((commands, index) => (
        <div key={index} className="scene-tools">
          {commands.map((command) => (
            <CommandButton key={command.id} command={command} />
          ))}
        </div>
      ))}
      <span className="spacer" />
      <span className="muted truncate scene-hint">Right-drag to look, with WASD to fly. Alt-drag to orbit.</span>
    </>
  );
}
