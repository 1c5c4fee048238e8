import type { ReactElement } from 'react';
import { differingResponses } from '#authoring/collision/collision-edits.ts';
import {
  collisionTable,
  CUSTOM,
  type Collision,
  type CollisionEnabled,
  type Response,
} from '#runtime/physics/profiles.ts';
import type { Json } from '#runtime/project/schema.ts';
import type { VariableInfo } from '#runtime/symbols/members.ts';
import { Button } from '../controls/Button.tsx';
import { Select } from '../controls/Picker.tsx';
import { PropertyRow, Section } from '../controls/Section.tsx';
import { beginGesture, endGesture, useDocument } from '../state/document.ts';
import { choicesOf, CollisionEditor } from './CollisionEditor.tsx';

const PROFILE = 'CollisionProfile';
export const COLLISION_PROPERTIES = [PROFILE, 'CustomCollisionEnabled', 'CustomObjectType', 'CustomResponses'];

/** Which part `ComponentCollision` plays for a property: it stands in the place of one, and covers three more. */
export function collisionRole({ name, owner }: VariableInfo): 'shown' | 'covered' | undefined {
  if (owner.name !== 'PrimitiveComponent' || !COLLISION_PROPERTIES.includes(name)) return undefined;
  return name === PROFILE ? 'shown' : 'covered';
}

interface Props {
  /** Whether the component overrides what it inherits. */
  readonly overridden: boolean;
  read(property: string): Json | undefined;
  /** Undefined removes the override. */
  write(property: string, value: Json | undefined): void;
}

/** The preset of a component, and its table. A change to the table makes the preset Custom. */
export function ComponentCollision({ overridden, read, write }: Props): ReactElement {
  const table = collisionTable(useDocument((state) => state.project.collision));
  const profile = String(read(PROFILE));
  const stored = read('CustomResponses') ?? {};
  const pairs = Array.isArray(stored) ? stored.filter(Array.isArray) : Object.entries(stored);
  const own = pairs as [string, Response][];
  const missing = own.map(([channel]) => channel).filter((channel) => !table.defaults.has(channel));
  const collision = table.presets.get(profile) ?? {
    enabled: read('CustomCollisionEnabled') as CollisionEnabled,
    objectType: String(read('CustomObjectType')),
    responses: new Map([...table.defaults, ...own]),
  };

  /** In the order of `COLLISION_PROPERTIES`, as one step of undo. */
  function writeAll(...values: Json[]): void {
    beginGesture();
    COLLISION_PROPERTIES.forEach((property, index) => write(property, values[index]));
    endGesture();
  }
  const customize = ({ enabled, objectType, responses }: Collision): void =>
    writeAll(CUSTOM, enabled, objectType, differingResponses(responses, table.defaults) ?? {});

  return (
    <>
      <PropertyRow
        label="Collision Presets"
        tooltip="Says what it blocks, overlaps and ignores."
        onReset={overridden ? () => writeAll() : undefined}
      >
        <Select
          label="Collision Presets"
          value={profile}
          choices={choicesOf([CUSTOM, ...table.presets.keys()])}
          onChange={(chosen) => (chosen === CUSTOM ? customize(collision) : writeAll(chosen))}
        />
      </PropertyRow>
      {missing.length > 0 && (
        <PropertyRow label="Deleted Channels" tooltip="It has responses to channels that the project no longer has.">
          <Button onClick={() => customize(collision)}>Forget {missing.join(', ')}</Button>
        </PropertyRow>
      )}
      <Section title="Collision Responses" nested defaultOpen={profile === CUSTOM} key={String(profile === CUSTOM)}>
        <CollisionEditor table={table} value={collision} onChange={customize} />
      </Section>
    </>
  );
}
