import { Plus, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import {
  addChannel,
  addPreset,
  removeChannel,
  removePreset,
  setDefaultResponse,
  setPreset,
} from '#authoring/collision/collision-edits.ts';
import { channelSymbol, presetSymbol } from '#authoring/collision/collision-symbols.ts';
import { freshName } from '#authoring/fresh-names.ts';
import { renameSymbol } from '#authoring/refactor/rename.ts';
import { BUILT_IN_PRESETS, collisionTable, type Response } from '#runtime/physics/profiles.ts';
import type { CollisionSettings, CustomChannel } from '#runtime/project/collision-schema.ts';
import { IconButton } from '../controls/Button.tsx';
import { RowName } from '../controls/list-rows.tsx';
import { Select } from '../controls/Picker.tsx';
import { Hint, PropertyRow, Section } from '../controls/Section.tsx';
import { useNaming } from '../controls/use-naming.ts';
import { confirmDeleteSymbol } from '../find/confirm-delete.tsx';
import { apply, useDocument } from '../state/document.ts';
import { choicesOf, CollisionEditor, RESPONSES } from './CollisionEditor.tsx';

interface Props {
  readonly settings: CollisionSettings | undefined;
}

const KINDS = {
  object: { title: 'Object Channel', hint: 'Add a kind of thing, such as Projectile, that shapes can respond to.' },
  trace: { title: 'Trace Channel', hint: 'Add a kind of trace, such as Weapon, that shapes can block or let through.' },
};

export function CollisionSection(): ReactElement {
  const settings = useDocument((state) => state.project.collision);
  return (
    <Section title="Collision">
      <Channels settings={settings} kind="object" />
      <Channels settings={settings} kind="trace" />
      <Presets settings={settings} />
    </Section>
  );
}

function Channels({ settings, kind }: Props & Pick<CustomChannel, 'kind'>): ReactElement {
  const naming = useNaming();
  const { title, hint } = KINDS[kind];
  const channels = settings?.channels?.filter((channel) => channel.kind === kind) ?? [];
  function add(): void {
    const name = freshName('NewChannel', [...collisionTable(settings).defaults.keys()]);
    if (apply(addChannel(name, kind))) naming.startForAdded(name);
  }
  return (
    <Section title={`${title}s`} nested actions={<IconButton icon={Plus} label={`New ${title}`} onClick={add} />}>
      {channels.length === 0 && <Hint>{hint}</Hint>}
      {channels.map(({ name, response = 'Block' }, index) => (
        <div key={index} className="collision-row" role="group" aria-label={name}>
          <RowName
            label="Channel Name"
            {...{ name, naming }}
            onRename={(to) => apply(renameSymbol(channelSymbol(name), to))}
          />
          <Select
            label="Default Response"
            value={response}
            choices={RESPONSES.map((value) => ({ value, label: `${value} by default` }))}
            onChange={(chosen) => apply(setDefaultResponse(name, chosen as Response))}
          />
          <IconButton
            icon={Trash2}
            label={`Delete ${name}`}
            onClick={() => confirmDeleteSymbol(channelSymbol(name), () => apply(removeChannel(name)))}
          />
        </div>
      ))}
    </Section>
  );
}

function Presets({ settings }: Props): ReactElement {
  const naming = useNaming();
  const table = collisionTable(settings);
  const names = [...table.presets.keys()];
  // By place, so that the choice holds through a rename and its undoing.
  const [chosen, choose] = useState(names.indexOf('BlockAll'));
  const name = names[chosen] ?? names.at(-1)!;
  const builtIn = BUILT_IN_PRESETS.includes(name);
  const changed = builtIn && settings?.presets?.some((preset) => preset.name === name);
  function add(): void {
    const added = freshName('NewPreset', names);
    if (!apply(addPreset(added))) return;
    choose(names.length);
    naming.startForAdded(added);
  }
  return (
    <Section title="Presets" nested actions={<IconButton icon={Plus} label="New Preset" onClick={add} />}>
      <PropertyRow
        label="Preset"
        tooltip="The preset that is shown below. Changes reach every component that uses it."
        onReset={changed ? () => apply(removePreset(name)) : undefined}
      >
        <Select label="Preset" value={name} choices={choicesOf(names)} onChange={(to) => choose(names.indexOf(to))} />
      </PropertyRow>
      {!builtIn && (
        <PropertyRow key={chosen} label="Name">
          <RowName
            label="Preset Name"
            {...{ name, naming }}
            onRename={(to) => apply(renameSymbol(presetSymbol(name), to))}
          />
          <IconButton
            icon={Trash2}
            label={`Delete ${name}`}
            onClick={() => confirmDeleteSymbol(presetSymbol(name), () => apply(removePreset(name)))}
          />
        </PropertyRow>
      )}
      <CollisionEditor
        table={table}
        value={table.presets.get(name)!}
        onChange={(value) => apply(setPreset(name, value))}
      />
    </Section>
  );
}
