// What the gestures show on the canvas: their buttons, and the keyboard's cursor with what it announces.
import { ViewportPortal } from '@xyflow/react';
import { Bookmark, SlidersHorizontal } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { commandMenuItem } from '../commands/CommandButton.tsx';
import { IconButton } from '../controls/Button.tsx';
import { Menu } from '../controls/Menu.tsx';
import { useDocument } from '../state/document.ts';
import { useWorkspace } from '../state/workspace.ts';
import { autoLayoutCommand, snapCommand } from './arrange-commands.ts';
import { bookmarkMenu } from './bookmark-menu.ts';
import { useCanvasInput } from './canvas-input.ts';
import { useCanvas } from './canvas.ts';
import { trackpadCommand } from './gesture-commands.ts';
import './gestures.css';

const PIN_KEYS = 'Arrows move · Enter wires · Space adds a node · F2 edits · Delete breaks · Esc leaves';

function KeyboardCursor(): ReactElement {
  const canvas = useCanvas();
  const announcement = useStore(canvas.view, (view) => view.announcement);
  // Where the cursor is, and whether it still holds, follows from these three.
  const cursor = useStore(canvas.view, (view) => view.cursor);
  useWorkspace(({ selection }) => selection);
  useDocument(({ project }) => project);
  const point = canvas.cursor && canvas.pinPoint(canvas.cursor);
  useEffect(() => {
    if (cursor && !canvas.cursor) canvas.view.setState({ cursor: undefined, wire: undefined });
  });
  return (
    <>
      {point && (
        <ViewportPortal>
          <div className="graph-cursor" style={{ left: point[0], top: point[1] }} />
        </ViewportPortal>
      )}
      <div className="graph-announcement" data-shown={point && ''}>
        <p aria-live="polite">{announcement}</p>
        {point && <p className="muted">{PIN_KEYS}</p>}
      </div>
    </>
  );
}

export function CanvasTools({ ready }: { readonly ready: boolean }): ReactElement {
  const canvas = useCanvas();
  useCanvasInput(canvas, ready);
  return (
    <>
      <div className="graph-tools">
        <Menu entries={() => bookmarkMenu(canvas)}>
          <IconButton icon={Bookmark} label="Bookmarks" />
        </Menu>
        <Menu entries={() => [autoLayoutCommand, snapCommand, trackpadCommand].map(commandMenuItem)}>
          <IconButton icon={SlidersHorizontal} label="Graph Options" />
        </Menu>
      </div>
      {ready && <KeyboardCursor />}
    </>
  );
}
