import { Boxes } from 'lucide-react';
import type { ReactElement } from 'react';
import { sameData } from '#authoring/differences.ts';
import { transformActors } from '#authoring/level/actor-edits.ts';
import {
  classValue,
  commonClass,
  instanceValue,
  setSharedValue,
  withChangedParts,
} from '#authoring/level/shared-values.ts';
import { readTransform, TRANSFORM_PARTS } from '#authoring/level/transform-literal.ts';
import { IDENTITY_TRANSFORM } from '#runtime/math/transform.ts';
import type { Transform } from '#runtime/math/types.ts';
import { lookup } from '#runtime/project/lookup.ts';
import type { Json, PlacedActor } from '#runtime/project/schema.ts';
import { DetailsHeader } from '../details/DetailsHeader.tsx';
import type { SharedEditing } from '../details/PropertyList.tsx';
import { useSymbols } from '../state/compilation.ts';
import { apply } from '../state/document.ts';
import { classLabel } from '../values/type-style.ts';
import { TransformSection } from './detail-sections.tsx';
import { InstanceProperties } from './InstanceProperties.tsx';
import { useDragged } from './scene-tools.ts';

/** What several actors have in common. It shows the values of the last, and an edit goes to them all. */
export function SharedDetails({
  level,
  actors,
}: {
  readonly level: string;
  readonly actors: readonly PlacedActor[];
}): ReactElement {
  const symbols = useSymbols();
  const last = actors.at(-1)!;
  const dragged = useDragged((changes) => changes.get(last.name));
  const info = commonClass(symbols, actors);
  const transforms = actors.map(({ transform }) => readTransform(symbols, transform));
  const shown = transforms.at(-1)!;
  const transformAll = (changeOf: (own: Transform) => Partial<Transform>): boolean =>
    apply(transformActors(level, new Map(actors.map(({ name }, index) => [name, changeOf(transforms[index]!)]))));
  const set = (key: string, value: Json | undefined, from?: Json): boolean =>
    apply(setSharedValue(symbols, level, actors, { key, value, shown: from }));
  const together: SharedEditing = {
    differs: (key) =>
      actors.some((actor) => !sameData(instanceValue(symbols, actor, key), instanceValue(symbols, last, key))),
    isOverridden: (key) => actors.some(({ values }) => lookup(values, key) !== undefined),
    onEdit: set,
  };
  return (
    <>
      <DetailsHeader icon={<Boxes />} title={`${actors.length} Actors`} note={info ? classLabel(info.name) : level} />
      <TransformSection
        value={{ ...shown, ...dragged }}
        base={IDENTITY_TRANSFORM}
        mixed={TRANSFORM_PARTS.filter((part) => transforms.some((other) => !sameData(other[part], shown[part])))}
        onChange={(change) => transformAll((own) => withChangedParts(own, shown, { ...shown, ...change }))}
        onReplace={(change) => transformAll(() => change)}
      />
      {info && (
        <InstanceProperties
          {...{ level, info, together }}
          values={last.values}
          baseOf={(key) => classValue(symbols, last, key)}
          onChange={set}
        />
      )}
    </>
  );
}
