// Action mappings, axis mappings and the tuning of axes.
import { Plus } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { updateInput } from '#authoring/input/input-edits.ts';
import { MODIFIER_LABELS, MODIFIERS } from '#runtime/input/binding.ts';
import { defaultAxisConfig } from '#runtime/input/devices.ts';
import type { AxisConfig } from '#runtime/project/input-schema.ts';
import { IconButton } from '../controls/Button.tsx';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Hint, Section } from '../controls/Section.tsx';
import { apply, useDocument } from '../state/document.ts';
import { AddKey, KeyRows } from './KeyRows.tsx';
import { LabelledNumber } from './LabelledNumber.tsx';
import { NamedList } from './NamedList.tsx';

export function ActionMappings(): ReactElement {
  return (
    <NamedList
      list="actionMappings"
      noun="Action Mapping"
      hint="As in Unreal 4: a name for some keys, with a Pressed and Released event. Click + to add one."
      fresh={{ name: 'NewAction', keys: [{}] }}
      header={({ keys = [] }, update) => <AddKey onClick={() => update({ keys: [...keys, {}] })} />}
      body={({ keys }, updateMapping) => (
        <KeyRows
          keys={keys}
          offers="buttons"
          options={(chord, update) =>
            MODIFIERS.map((name) => (
              <Checkbox
                key={name}
                labelled
                label={MODIFIER_LABELS[name]}
                checked={chord[name] ?? false}
                onChange={(on) => update({ [name]: on || undefined })}
              />
            ))
          }
          onChange={(changed) => updateMapping({ keys: changed })}
        />
      )}
    />
  );
}

export function AxisMappings(): ReactElement {
  return (
    <NamedList
      list="axisMappings"
      noun="Axis Mapping"
      hint="As in Unreal 4: a number in every frame, such as W at scale 1 and S at -1. Click + to add one."
      fresh={{ name: 'NewAxis', keys: [{}] }}
      header={({ keys = [] }, update) => <AddKey onClick={() => update({ keys: [...keys, {}] })} />}
      body={({ keys }, updateMapping) => (
        <KeyRows
          keys={keys}
          offers="1D"
          options={({ scale }, update) => (
            <LabelledNumber label="Scale" value={scale} usual={1} onChange={(value) => update({ scale: value })} />
          )}
          onChange={(changed) => updateMapping({ keys: changed })}
        />
      )}
    />
  );
}

export function AxisConfigs(): ReactElement {
  const configs = useDocument((state) => state.project.input?.axisConfig) ?? [];
  const [open, setOpen] = useState(true);
  const onChange = (axisConfig: AxisConfig[]): void => void apply(updateInput({ axisConfig }));
  const add = (): void => {
    onChange([...configs, {}]);
    setOpen(true);
  };
  return (
    <Section
      nested
      title="Axis Config"
      open={open}
      onOpenChange={setOpen}
      actions={<IconButton icon={Plus} label="Add Axis Config" onClick={add} />}
    >
      {configs.length === 0 && <Hint>Click + to change the sensitivity of the mouse or the dead zone of a stick.</Hint>}
      <div className="input-item">
        <KeyRows
          keys={configs}
          offers="axes"
          options={(config, update) => {
            const usual = defaultAxisConfig(config.key);
            return (
              <>
                <LabelledNumber
                  label="Sensitivity"
                  value={config.sensitivity}
                  usual={usual.sensitivity}
                  onChange={(sensitivity) => update({ sensitivity })}
                />
                <LabelledNumber
                  label="Dead Zone"
                  min={0}
                  max={1}
                  value={config.deadZone}
                  usual={usual.deadZone}
                  onChange={(deadZone) => update({ deadZone })}
                />
                <LabelledNumber
                  label="Exponent"
                  min={0}
                  max={10}
                  value={config.exponent}
                  usual={usual.exponent}
                  onChange={(exponent) => update({ exponent })}
                />
                <Checkbox
                  labelled
                  label="Invert"
                  checked={config.invert ?? false}
                  onChange={(on) => update({ invert: on || undefined })}
                />
              </>
            );
          }}
          onChange={onChange}
        />
      </div>
    </Section>
  );
}
