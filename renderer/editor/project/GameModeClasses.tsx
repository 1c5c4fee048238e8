import type { ReactElement } from 'react';
import { completeLiteral } from '#authoring/literal-editing.ts';
import { setClassDefault } from '#authoring/members/variable-edits.ts';
import { Hint } from '../controls/Section.tsx';
import { PropertyList } from '../details/PropertyList.tsx';
import { useSymbols } from '../state/compilation.ts';
import { apply, useAsset } from '../state/document.ts';

/** The classes that a game mode hands out. They are its class defaults, shown where the mode is chosen. */
export function GameModeClasses({ gameMode }: { readonly gameMode: string | undefined }): ReactElement {
  const blueprint = useAsset(gameMode);
  const info = useSymbols().classes.get(gameMode ?? '');
  if (blueprint?.kind !== 'blueprint' || !info)
    return <Hint>To give the player a pawn, make a Blueprint whose parent is Game Mode, and choose it here.</Hint>;
  return (
    <PropertyList
      info={info}
      on="defaults"
      values={blueprint.values}
      hide={({ owner }) => owner.name !== 'GameMode'}
      baseOf={({ name, type, spec }) => completeLiteral(type, info.parent?.overrides.get(name), spec.default)}
      onChange={(key, value) => apply(setClassDefault(info.name, key, value))}
    />
  );
}
