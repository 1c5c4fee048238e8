import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { CommandButton } from '../commands/CommandButton.tsx';
import { Button } from '../controls/Button.tsx';
import { Menu } from '../controls/Menu.tsx';
import { focusCommand, GIZMO_COMMANDS, GIZMO_SETTINGS } from './scene-commands.ts';
import { SNAP_SIZES, useSceneTools, type GizmoMode } from './scene-tools.ts';

export function GizmoTools(): ReactElement {
  return (
    <>
      <GizmoButtons />
      <span className="spacer" />
      <span className="muted truncate scene-hint">Right-drag to look, with WASD to fly. Alt-drag orbits.</span>
    </>
  );
}

export function GizmoButtons(): ReactElement {
  // A CommandButton does not follow this state by itself.
  useSceneTools();
  return (
    <>
      {[GIZMO_COMMANDS, GIZMO_SETTINGS, [focusCommand]].map((commands, index) => (
        <div key={index} className="scene-tools">
          {commands.map((command) => (
            <CommandButton key={command.id} command={command} />
          ))}
          {commands === GIZMO_SETTINGS && <SnapSize />}
        </div>
      ))}
    </>
  );
}

const UNITS: Record<GizmoMode, string> = { translate: ' cm', rotate: '°', scale: '×' };

/** That of the gizmo in use. */
function SnapSize(): ReactElement {
  const { mode, snap, snapSizes } = useSceneTools();
  const entries = SNAP_SIZES[mode].map((size) => ({
    label: `${size}${UNITS[mode]}`,
    checked: size === snapSizes[mode],
    run: () => useSceneTools.setState({ snap: true, snapSizes: { ...snapSizes, [mode]: size } }),
  }));
  return (
    <Menu entries={entries}>
      <Button variant="ghost" className={snap ? 'snap-size' : 'snap-size muted'} aria-label="Snap Size">
        {snapSizes[mode]}
        {UNITS[mode]}
        <ChevronDown />
      </Button>
    </Menu>
  );
}
