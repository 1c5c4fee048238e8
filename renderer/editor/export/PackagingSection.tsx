import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { updatePackaging } from '#authoring/packaging/packaging-edits.ts';
import { lookup } from '#runtime/project/lookup.ts';
import { packagingOf, WINDOW_SIDE, type PackagingSettings } from '#runtime/project/packaging.ts';
import { IconButton } from '../controls/Button.tsx';
import { Checkbox } from '../controls/Checkbox.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Picker } from '../controls/Picker.tsx';
import { PropertyRow, Section } from '../controls/Section.tsx';
import { TextField } from '../controls/TextField.tsx';
import { apply, useDocument } from '../state/document.ts';
import './export.css';

const update = (changes: PackagingSettings): void => void apply(updatePackaging(changes));
const choicesOf = (names: string[]): { value: string; label: string }[] =>
  names.sort().map((name) => ({ value: name, label: name }));

export function PackagingSection(): ReactElement {
  const project = useDocument((state) => state.project);
  const packaging = packagingOf(project);
  const { id = '', version, icon, fullscreen, fixedSize, alwaysInclude } = packaging;
  const assets = Object.keys(project.assets);
  const reset = (key: keyof PackagingSettings): (() => void) | undefined =>
    project.packaging?.[key] === undefined ? undefined : () => update({ [key]: undefined });
  const side = (key: 'width' | 'height', label: string): ReactElement => (
    <PropertyRow
      label={label}
      tooltip="The size at which a desktop game's window opens, in pixels."
      onReset={reset(key)}
    >
      <NumberField
        label={label}
        integer
        {...WINDOW_SIDE}
        step={2}
        value={packaging[key]}
        onChange={(pixels) => update({ [key]: pixels })}
      />
    </PropertyRow>
  );
  return (
    <Section title="Packaging">
      <PropertyRow label="Version" tooltip="Three numbers, such as 1.0.0." onReset={reset('version')}>
        <TextField label="Version" value={version} onCommit={(text) => update({ version: text.trim() })} />
      </PropertyRow>
      <PropertyRow
        label="Game ID"
        tooltip="Any text that no other game has, such as com.example.maze. With one, a web game's saves outlast a change of its name or its folder."
        onReset={reset('id')}
      >
        <TextField label="Game ID" value={id} onCommit={(text) => update({ id: text.trim() })} />
      </PropertyRow>
      <PropertyRow label="Icon" tooltip="A square texture, for the browser's tab and the app." onReset={reset('icon')}>
        <Picker
          label="Icon"
          value={icon}
          choices={choicesOf(assets.filter((name) => project.assets[name]!.kind === 'texture'))}
          onChange={(name) => update({ icon: name })}
        />
      </PropertyRow>
      {side('width', 'Window Width')}
      {side('height', 'Window Height')}
      <PropertyRow label="Fullscreen" tooltip="A desktop game starts in fullscreen." onReset={reset('fullscreen')}>
        <Checkbox label="Fullscreen" checked={fullscreen} onChange={(on) => update({ fullscreen: on })} />
      </PropertyRow>
      <PropertyRow
        label="Resizable"
        tooltip="The player can resize a desktop game's window."
        onReset={reset('fixedSize')}
      >
        <Checkbox label="Resizable" checked={!fixedSize} onChange={(on) => update({ fixedSize: !on })} />
      </PropertyRow>
      <PropertyRow
        label="Always Include"
        tooltip="Assets to export although nothing in the game refers to them."
        onReset={reset('alwaysInclude')}
      >
        <div className="included-assets">
          {alwaysInclude.map((name) => (
            <div key={name} className="included-asset">
              <span className={`spacer truncate ${lookup(project.assets, name) ? '' : 'tone-error'}`}>{name}</span>
              <IconButton
                icon={X}
                label={`Remove ${name}`}
                onClick={() => update({ alwaysInclude: alwaysInclude.filter((other) => other !== name) })}
              />
            </div>
          ))}
          <Picker
            label="Always Include"
            placeholder="Add an asset"
            value={undefined}
            choices={choicesOf(assets.filter((name) => !alwaysInclude.includes(name)))}
            onChange={(name) => update({ alwaysInclude: [...alwaysInclude, name] })}
          />
        </div>
      </PropertyRow>
    </Section>
  );
}
