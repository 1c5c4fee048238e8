import type { ReactElement } from 'react';
import { updateSettings } from '#authoring/assets/asset-edits.ts';
import { DEFAULT_LOOP_LIMIT } from '#runtime/project/schema.ts';
import { CollisionSection } from '../collision/CollisionSection.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Select } from '../controls/Picker.tsx';
import { PropertyRow, Section } from '../controls/Section.tsx';
import { TextField } from '../controls/TextField.tsx';
import { PackagingSection } from '../export/PackagingSection.tsx';
import { InputSection } from '../input/InputSection.tsx';
import { apply, useDocument } from '../state/document.ts';
import { ModesSection } from './ModesSection.tsx';
import './project.css';

const HIGHEST_LOOP_LIMIT = 1_000_000_000;

export function ProjectSettingsPanel(): ReactElement {
  const { name, startLevel, loopLimit = DEFAULT_LOOP_LIMIT, assets } = useDocument((state) => state.project);
  const levels = Object.entries(assets).filter(([, { kind }]) => kind === 'level');
  const setLoopLimit = (limit: number): void =>
    void apply(updateSettings({ loopLimit: limit === DEFAULT_LOOP_LIMIT ? undefined : limit }));
  return (
    <div className="panel-scroll project-settings">
      <Section title="Project">
        <PropertyRow label="Name" tooltip="The game's name. Its folder keeps the name that it has.">
          <TextField
            label="Project Name"
            value={name}
            onCommit={(text) => apply(updateSettings({ name: text.trim() }))}
          />
        </PropertyRow>
        <PropertyRow label="Start Level" tooltip="The level in which the game begins.">
          <Select
            label="Start Level"
            value={startLevel}
            choices={levels.map(([level]) => ({ value: level, label: level }))}
            onChange={(level) => apply(updateSettings({ startLevel: level }))}
          />
        </PropertyRow>
      </Section>
      <ModesSection />
      <Section title="Blueprints">
        <PropertyRow
          label="Loop Limit"
          tooltip="Play stops with an error when a graph loops more often than this without finishing."
          onReset={loopLimit === DEFAULT_LOOP_LIMIT ? undefined : () => setLoopLimit(DEFAULT_LOOP_LIMIT)}
        >
          <NumberField
            label="Loop Limit"
            integer
            min={1}
            max={HIGHEST_LOOP_LIMIT}
            step={1000}
            value={loopLimit}
            onChange={setLoopLimit}
          />
        </PropertyRow>
      </Section>
      <InputSection />
      <CollisionSection />
      <PackagingSection />
    </div>
  );
}
