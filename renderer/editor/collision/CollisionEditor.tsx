import { useId, type ReactElement } from 'react';
import {
  collisionEnabled,
  collisionResponse,
  type Channel,
  type Collision,
  type CollisionEnabled,
  type CollisionTable,
  type Response,
} from '#runtime/physics/profiles.ts';
import { labelOf } from '#runtime/project/names.ts';
import { Select } from '../controls/Picker.tsx';
import { PropertyRow } from '../controls/Section.tsx';
import './collision.css';

export const RESPONSES = collisionResponse.entries as readonly Response[];

export function choicesOf(names: Iterable<string>): { value: string; label: string }[] {
  return Array.from(names, (value) => ({ value, label: value }));
}

interface Props {
  readonly table: CollisionTable;
  readonly value: Collision;
  onChange(value: Collision): void;
}

/** Collision Enabled, the object type and the table of responses, of a preset or of one component. */
export function CollisionEditor({ table, value, onChange }: Props): ReactElement {
  const id = useId();

  function row(label: string, channels: readonly Channel[]): ReactElement {
    const choose = (response: Response): void =>
      onChange({
        ...value,
        responses: new Map([...value.responses, ...channels.map((channel) => [channel, response] as const)]),
      });
    return (
      <tr key={label}>
        <th scope="row" className="truncate">
          {label}
        </th>
        {RESPONSES.map((response) => (
          <td key={response}>
            <input
              type="radio"
              name={`${id} ${label}`}
              aria-label={`${response} ${label}`}
              checked={channels.every((channel) => value.responses.get(channel) === response)}
              onChange={() => choose(response)}
            />
          </td>
        ))}
      </tr>
    );
  }

  const group = (title: string, channels: readonly Channel[]): ReactElement => (
    <tbody>
      <tr>
        <th scope="rowgroup" colSpan={RESPONSES.length + 1}>
          {title}
        </th>
      </tr>
      {channels.map((channel) => row(channel, [channel]))}
    </tbody>
  );

  return (
    <>
      <PropertyRow label="Collision Enabled" tooltip={collisionEnabled.description}>
        <Select
          label="Collision Enabled"
          value={value.enabled}
          choices={collisionEnabled.entries.map((entry) => ({ value: entry, label: labelOf(entry) }))}
          onChange={(enabled) => onChange({ ...value, enabled: enabled as CollisionEnabled })}
        />
      </PropertyRow>
      <PropertyRow label="Object Type" tooltip="What kind of thing it is. Others respond to it by this channel.">
        <Select
          label="Object Type"
          value={value.objectType}
          choices={choicesOf(table.objectChannels)}
          onChange={(objectType) => onChange({ ...value, objectType })}
        />
      </PropertyRow>
      <table className="response-table" aria-label="Collision Responses">
        <thead>
          <tr>
            <th aria-label="Channel" />
            {RESPONSES.map((response) => (
              <th key={response} scope="col">
                {response}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{row('All Channels', [...table.defaults.keys()])}</tbody>
        {group('Trace Responses', table.traceChannels)}
        {group('Object Responses', table.objectChannels)}
      </table>
    </>
  );
}
