import { Unlink } from 'lucide-react';
import type { ReactElement } from 'react';
import { setActorValue, transformActors } from '#authoring/level/actor-edits.ts';
import { classValue } from '#authoring/level/shared-values.ts';
import { readTransform } from '#authoring/level/transform-literal.ts';
import { IDENTITY_TRANSFORM } from '#runtime/math/transform.ts';
import type { PlacedActor } from '#runtime/project/schema.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { Hint, PropertyRow, Section } from '../controls/Section.tsx';
import { TextField } from '../controls/TextField.tsx';
import { DetailsHeader } from '../details/DetailsHeader.tsx';
import { useLiveWorld } from '../play/use-live-world.ts';
import { useSymbols } from '../state/compilation.ts';
import { apply, useAsset } from '../state/document.ts';
import { applySymbolRename } from '../state/renames.ts';
import type { SelectionOf } from '../state/selection.ts';
import { openAsset } from '../state/workspace.ts';
import { classLabel } from '../values/type-style.ts';
import { classIcon } from './class-icons.ts';
import { EventsSection, TransformSection } from './detail-sections.tsx';
import { EditorFunctions } from './EditorFunctions.tsx';
import { InstanceProperties } from './InstanceProperties.tsx';
import { attachInLevel } from './level-actions.ts';
import { LiveDetails } from './LiveDetails.tsx';
import { useDragged } from './scene-tools.ts';
import { SharedDetails } from './SharedDetails.tsx';
import './scene.css';

export function ActorDetails({ selection }: { readonly selection: SelectionOf<'actors'> }): ReactElement | undefined {
  const { asset: level, names } = selection;
  const asset = useAsset(level);
  const world = useLiveWorld();
  if (world) return <LiveDetails key={names.at(-1)} world={world} name={names.at(-1)!} />;
  const byName = new Map(asset?.kind === 'level' ? asset.actors?.map((actor) => [actor.name, actor]) : []);
  const actors = names.flatMap((name) => byName.get(name) ?? []);
  if (actors.length > 1) return <SharedDetails level={level} actors={actors} />;
  return actors[0] && <PlacedDetails level={level} actor={actors[0]} />;
}

function PlacedDetails({ level, actor }: { readonly level: string; readonly actor: PlacedActor }): ReactElement {
  const symbols = useSymbols();
  const dragged = useDragged((changes) => changes.get(actor.name));
  const { name } = actor;
  const info = symbols.classes.get(actor.class);
  const Icon = classIcon(info);
  return (
    <>
      <DetailsHeader icon={<Icon />} title={name} note={classLabel(actor.class)} />
      <Section title="General">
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
        {actor.parent !== undefined && (
          <PropertyRow label="Attached To" tooltip="Its transform is relative to this actor.">
            <span className="spacer truncate">{actor.parent}</span>
            <IconButton icon={Unlink} label="Detach" onClick={() => attachInLevel([name], undefined)} />
          </PropertyRow>
        )}
        {!info && <Hint>There is no class named {actor.class}. Restore it, or delete this actor.</Hint>}
      </Section>
      <TransformSection
        value={{ ...readTransform(symbols, actor.transform), ...dragged }}
        base={IDENTITY_TRANSFORM}
        onChange={(change) => apply(transformActors(level, new Map([[name, change]])))}
      />
      {info && <EditorFunctions {...{ level, actor: name, info }} />}
      {info && (
        <InstanceProperties
          {...{ level, info }}
          values={actor.values}
          baseOf={(key) => classValue(symbols, actor, key)}
          onChange={(key, value) => apply(setActorValue(level, name, key, value))}
        />
      )}
      {info && <EventsSection asset={level} variable={name} info={info} />}
    </>
  );
}
