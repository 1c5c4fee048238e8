import type { ReactElement } from 'react';
import type { Json, PlacedActor } from '#runtime/project/schema.ts';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import { Section } from '../controls/Section.tsx';
import { PropertyList, type SharedEditing } from '../details/PropertyList.tsx';
import { isTransformProperty } from './detail-sections.tsx';

interface Props {
  readonly level: string;
  readonly info: ClassInfo;
  readonly values: PlacedActor['values'];
  readonly together?: SharedEditing;
  /** The value of a variable, or of a `Component.Property`, without an override. */
  baseOf(key: string): Json;
  onChange(key: string, value: Json | undefined): void;
}

/** What a user most likely came for is first: a Blueprint's variables, or the one component of a built-in actor. */
export function InstanceProperties({ info, baseOf, ...shared }: Props): ReactElement {
  const builtIn = info.kind === 'native';
  const own = <PropertyList {...shared} on="instances" info={info} baseOf={({ name }) => baseOf(name)} />;
  return (
    <>
      {!builtIn && own}
      {[...info.components.values()].map(({ name: component, class: part }) => (
        <Section key={component} title={component} defaultOpen={builtIn}>
          <div className="component-properties">
            <PropertyList
              {...shared}
              on="instances"
              info={part}
              prefix={`${component}.`}
              baseOf={({ name }) => baseOf(`${component}.${name}`)}
              hide={builtIn || component === info.root ? isTransformProperty : undefined}
            />
          </div>
        </Section>
      ))}
      {builtIn && own}
    </>
  );
}
