import type { ReactElement } from 'react';
import { canBeParent, setParentClass } from '#authoring/assets/asset-edits.ts';
import { completeLiteral } from '#authoring/literal-editing.ts';
import { setClassDefault } from '#authoring/members/variable-edits.ts';
import type { Json } from '#runtime/project/schema.ts';
import { isA, type VariableInfo } from '#runtime/symbols/members.ts';
import { AssetIcon } from '../content/asset-style.tsx';
import { Picker } from '../controls/Picker.tsx';
import { Hint, PropertyRow, Section } from '../controls/Section.tsx';
import { useSymbols } from '../state/compilation.ts';
import { apply, useAsset } from '../state/document.ts';
import type { SelectionOf } from '../state/selection.ts';
import { classChoices } from '../values/class-choices.ts';
import { DetailsHeader } from './DetailsHeader.tsx';
import { InterfaceList } from './InterfaceList.tsx';
import { PropertyList } from './PropertyList.tsx';

export function ClassDefaults({
  selection: { asset },
}: {
  readonly selection: SelectionOf<'class-defaults'>;
}): ReactElement | null {
  const blueprint = useAsset(asset);
  const info = useSymbols().classes.get(asset);
  if (blueprint?.kind !== 'blueprint' || !info) return null;
  // The class's own variables keep their defaults in their declarations, and inherited ones in `values`.
  const declared = (blueprint.variables ?? []).flatMap(({ name, default: initial }) =>
    initial === undefined ? [] : [[name, initial] as const],
  );
  const baseOf = ({ name, type, owner, spec }: VariableInfo): Json =>
    owner === info ? completeLiteral(type) : completeLiteral(type, info.parent?.overrides.get(name), spec.default);
  return (
    <>
      <DetailsHeader icon={<AssetIcon asset={asset} />} title={asset} note="Class Defaults" />
      <PropertyList
        info={info}
        on="defaults"
        values={{ ...Object.fromEntries(declared), ...blueprint.values }}
        baseOf={baseOf}
        onChange={(key, value) => apply(setClassDefault(asset, key, value))}
      />
      {!blueprint.variables?.length && <Hint>Variables that you add in My Blueprint get their defaults here.</Hint>}
    </>
  );
}

export function ClassSettings({
  selection: { asset },
}: {
  readonly selection: SelectionOf<'class-settings'>;
}): ReactElement | null {
  const blueprint = useAsset(asset);
  const symbols = useSymbols();
  if (blueprint?.kind !== 'blueprint' && blueprint?.kind !== 'macro-library') return null;
  const info = symbols.classes.get(asset);
  const tooltip =
    blueprint.kind === 'blueprint'
      ? 'The class whose variables, components and functions this one inherits.'
      : 'The class whose Blueprints can use these macros, and the class of Self inside them.';
  return (
    <>
      <DetailsHeader icon={<AssetIcon asset={asset} />} title={asset} note="Class Settings" />
      <Section title="Class Options">
        <PropertyRow label="Parent Class" tooltip={tooltip}>
          <Picker
            label="Parent Class"
            value={blueprint.parent}
            choices={classChoices(symbols, 'Object', (other) => canBeParent(other) && !isA(other, asset))}
            onChange={(parent) => apply(setParentClass(asset, parent))}
          />
        </PropertyRow>
      </Section>
      {blueprint.kind === 'blueprint' && info && <InterfaceList info={info} listed={blueprint.interfaces ?? []} />}
    </>
  );
}
