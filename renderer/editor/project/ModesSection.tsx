import type { ReactElement } from 'react';
import { updateSettings } from '#authoring/assets/asset-edits.ts';
import { Section } from '../controls/Section.tsx';
import { apply, useDocument } from '../state/document.ts';
import { FrameworkClassRow } from './FrameworkClassRow.tsx';
import { GameModeClasses } from './GameModeClasses.tsx';

export function ModesSection(): ReactElement {
  const { gameMode, gameInstance } = useDocument((state) => state.project);
  return (
    <Section title="Maps & Modes">
      <FrameworkClassRow
        label="Game Instance Class"
        tooltip="The object that outlasts Open Level."
        base="GameInstance"
        value={gameInstance}
        onChange={(name) => apply(updateSettings({ gameInstance: name }))}
      />
      <FrameworkClassRow
        label="Default Game Mode"
        tooltip="The game mode of each level that does not choose its own in World Settings."
        base="GameMode"
        value={gameMode}
        onChange={(name) => apply(updateSettings({ gameMode: name }))}
      />
      <GameModeClasses gameMode={gameMode} />
    </Section>
  );
}
