import { Tooltip } from 'radix-ui';
import { useEffect, type ReactElement } from 'react';
import { useShortcuts } from '../commands/keyboard.ts';
import { DialogHost } from '../controls/Dialog.tsx';
import { Toasts } from '../controls/Toasts.tsx';
import { NoticeBars } from '../project/NoticeBars.tsx';
import { StartScreen } from '../project/StartScreen.tsx';
import { isDirty, useDocument } from '../state/document.ts';
import { useSession } from '../state/session.ts';
import { ALL_COMMANDS } from './all-commands.ts';
import { Dock } from './Dock.tsx';
import { MenuBar } from './MenuBar.tsx';
import { useSideButtons } from './navigation.ts';
import { StatusBar } from './StatusBar.tsx';
import { Toolbar } from './Toolbar.tsx';
import './shell.css';

export function App(): ReactElement {
  const starting = useSession((state) => state.starting);
  const opening = useSession((state) => state.opened && state.openings);
  return (
    <Tooltip.Provider delayDuration={500} disableHoverableContent>
      {!starting && (opening ? <Workbench key={opening} /> : <StartScreen />)}
      <DialogHost />
      <Toasts />
    </Tooltip.Provider>
  );
}

function Workbench(): ReactElement {
  useShortcuts(ALL_COMMANDS);
  useSideButtons();
  return (
    <div className="workbench">
      <WindowTitle />
      <MenuBar commands={ALL_COMMANDS} />
      <Toolbar />
      <NoticeBars />
      <Dock />
      <StatusBar />
    </div>
  );
}

function WindowTitle(): undefined {
  const title = useDocument((state) => `${state.project.name}${isDirty(state) ? '*' : ''} - Wirework`);
  useEffect(() => {
    document.title = title;
    return () => void (document.title = 'Wirework');
  }, [title]);
}
