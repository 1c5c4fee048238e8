import type { ReactElement } from 'react';
import { CommandButton } from '../commands/CommandButton.tsx';
import { nextFrameCommand, pauseCommand, playCommand, resumeCommand, stopCommand } from './play-commands.ts';
import { usePlay } from './play-session.ts';
import './play.css';

export function PlayControls(): ReactElement {
  const status = usePlay((state) => state.status);
  return (
    <>
      <CommandButton command={playCommand} className="play-button" labelled />
      <CommandButton command={status === 'paused' ? resumeCommand : pauseCommand} />
      <CommandButton command={nextFrameCommand} />
      <CommandButton command={stopCommand} className="stop-button" />
    </>
  );
}
