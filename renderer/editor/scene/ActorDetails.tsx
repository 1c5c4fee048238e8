import { Boxes } from 'lucide-react';
import type { ReactElement } from 'react';
import { componentValue } from '#authoring/components/component-values.ts';
import { setActorValue, transformActors } from '#authoring/level/actor-edits.ts';
import { readTransform } from '#authoring/level/transform-literal.ts';
import { IDENTITY_TRANSFORM } from '#runtime/math/transform.ts';
import type { Json, PlacedActor } from '#runtime/project/schema.ts';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import { Button } from '../controls/Button.tsx';
import { Hint, PropertyRow, Section } from '../controls/Section.tsx';
import { TextField } from '../controls/TextField.tsx';
import { DetailsHeader } from '../details/DetailsHeader.tsx';
import { PropertyList } from '../details/PropertyList.tsx';
import { useSymbols } from '../state/compilation.ts';
import { apply, useAsset } from '../state/document.ts';
import { applySymbolRename } from '../state/renames.ts';
import type { SelectionOf } from '../state/selection.ts';
import { openAsset } from '../state/workspace.ts';
import { classLabel } from '../values/type-style.ts';
import { classIcon } from './class-icons.ts';
import { EventsSection, isTransformProperty, TransformSection } from './detail-sections.tsx';
import { EditorFunctions } from './EditorFunctions.tsx';
import './scene.css';

export function ActorDetails({ selection }: { readonly selection: SelectionOf<'actors'> }): ReactElement {
  const { asset: level, names } = selection;
  const asset = useAsset(level);
  const symbols = useSymbols();
  const actor = asset?.kind === 'level' ? asset.actors?.find(({ name }) => name === names[0]) : undefined;
  if (!actor || names.length > 1)
    return (
      <>
        <DetailsHeader icon={<Boxes />} title={`${names.length} Actors`} note={level} />
        <Hint>Drag the gizmo to move them together. Select one to edit its properties.</Hint>
      </>
    );

  const { name } = actor;
  const info = symbols.classes.get(actor.class);
  const Icon = classIcon(info);
  return (
    <>
      <DetailsHeader icon={<Icon />} title={name} note={classLabel(actor.class)} />
      <Section title="Actor">
        <PropertyRow label="Name">
          <TextField
            label="Name"
            value={name}
            onCommit={(text) => applySymbolRename({ kind: 'actor', asset: level, name }, text.trim())}
          />
        </PropertyRow>
        {info?.kind === 'blueprint' && (
          <PropertyRow label="Blueprint">
            <Button className="spacer" onClick={() => openAsset(actor.class)}>
              <span className="truncate">Edit {actor.class}</span>
            </Button>
          </PropertyRow>
        )}
        {!info && <Hint>There is no class named {actor.class}. Restore it, or delete this actor.</Hint>}
      </Section>
      <TransformSection
        value={readTransform(symbols, actor.transform)}
        base={IDENTITY_TRANSFORM}
        onChange={(change) => apply(transformActors(level, new Map([[name, change]])))}
      />
      {info && <EditorFunctions {...{ level, actor: name, info }} />}
      {info && <Overrides {...{ level, actor, info }} />}
    </>
  );
}

interface OverridesProps {
  readonly level: string;
  readonly actor: PlacedActor;
  readonly info: ClassInfo;
}

/** What a user most likely came for is first: a Blueprint's variables, or the one component of a built-in actor. */
function Overrides({ level, actor: { name, values }, info }: OverridesProps): ReactElement {
  const builtIn = info.kind === 'native';
  const onChange = (key: string, value: Json | undefined): boolean => apply(setActorValue(level, name, key, value));
  const shared = { level, values, onChange, on: 'instances' } as const;
  const own = <PropertyList {...shared} info={info} />;
  return (
    <>
      {!builtIn && own}
      {[...info.components.values()].map((component) => (
        <Section key={component.name} title={component.name} defaultOpen={builtIn}>
          <div className="component-properties">
            <PropertyList
              {...shared}
              info={component.class}
              prefix={`${component.name}.`}
              baseOf={(variable) => componentValue(info, component, variable)}
              hide={builtIn ? isTransformProperty : undefined}
            />
          </div>
        </Section>
      ))}
      {builtIn && own}
      <EventsSection asset={level} variable={name} info={info} />
    </>
  );
}
