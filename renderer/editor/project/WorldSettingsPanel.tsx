import type { ReactElement } from 'react';
import { updateWorldSettings } from '#authoring/level/world-settings.ts';
import { DEFAULT_GRAVITY, DEFAULT_KILL_Z } from '#runtime/project/schema.ts';
import { NumberField } from '../controls/NumberField.tsx';
import { Hint, PropertyRow, Section } from '../controls/Section.tsx';
import { apply, useAsset, useDocument } from '../state/document.ts';
import { useWorkspace } from '../state/workspace.ts';
import { FrameworkClassRow } from './FrameworkClassRow.tsx';
import { GameModeClasses } from './GameModeClasses.tsx';

const NUMBERS = [
  ['gravity', 'Gravity Z', DEFAULT_GRAVITY, 'Centimetres a second squared. Below zero pulls down.'],
  [
    'killZ',
    'Kill Z',
    DEFAULT_KILL_Z,
    'Pawns, projectiles and simulated actors that fall below this height are destroyed.',
  ],
] as const;

export function WorldSettingsPanel(): ReactElement {
  const name = useWorkspace((state) => state.level);
  const level = useAsset(name);
  const projectMode = useDocument((state) => state.project.gameMode);
  if (name === undefined || level?.kind !== 'level') return <Hint>Open a level to change its settings.</Hint>;
  return (
    <div className="panel-scroll">
      <Section title="Game Mode">
        <FrameworkClassRow
          label="Game Mode Override"
          tooltip={`The game mode of ${name}, in place of the one in Project Settings.`}
          base="GameMode"
          value={level.gameMode}
          onChange={(gameMode) => apply(updateWorldSettings(name, { gameMode }))}
        />
        <GameModeClasses gameMode={level.gameMode ?? projectMode} />
      </Section>
      <Section title="World">
        {NUMBERS.map(([key, label, initial, tooltip]) => {
          const value = level[key] ?? initial;
          const change = (next: number): void =>
            void apply(updateWorldSettings(name, { [key]: next === initial ? undefined : next }));
          return (
            <PropertyRow
              key={key}
              label={label}
              tooltip={tooltip}
              onReset={value === initial ? undefined : () => change(initial)}
            >
              <NumberField label={label} step={10} value={value} onChange={change} />
            </PropertyRow>
          );
        })}
      </Section>
    </div>
  );
}
