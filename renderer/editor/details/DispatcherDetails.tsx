import { Megaphone } from 'lucide-react';
import type { ReactElement } from 'react';
import { updateDispatcher } from '#authoring/members/dispatcher-edits.ts';
import type { Dispatcher } from '#runtime/project/schema.ts';
import { PropertyRow, Section } from '../controls/Section.tsx';
import { TextField } from '../controls/TextField.tsx';
import { apply, useAsset } from '../state/document.ts';
import { applySymbolRename } from '../state/renames.ts';
import type { SelectionOf } from '../state/selection.ts';
import { DetailsHeader } from './DetailsHeader.tsx';
import { ParameterList } from './ParameterList.tsx';
import { CategoryRow, TooltipRow } from './specifier-rows.tsx';

export function DispatcherDetails({
  selection,
}: {
  readonly selection: SelectionOf<'dispatcher'>;
}): ReactElement | null {
  const { asset, name } = selection;
  const owner = useAsset(asset);
  const dispatcher = owner && 'dispatchers' in owner && owner.dispatchers?.find((candidate) => candidate.name === name);
  if (!dispatcher) return null;
  const update = (changes: Partial<Dispatcher>): void => void apply(updateDispatcher(asset, name, changes));
  return (
    <>
      <DetailsHeader icon={<Megaphone className="muted" />} title={name} note={`Event Dispatcher of ${asset}`} />
      <Section title="Event Dispatcher">
        <PropertyRow label="Name" tooltip="Renaming it updates every node that uses it.">
          <TextField
            label="Event Dispatcher Name"
            value={name}
            onCommit={(text) => applySymbolRename(selection, text.trim())}
          />
        </PropertyRow>
        <TooltipRow value={dispatcher.tooltip} onChange={(tooltip) => update({ tooltip })} />
        <CategoryRow value={dispatcher.category} onChange={(category) => update({ category })} />
      </Section>
      <ParameterList
        side="inputs"
        parameters={dispatcher.inputs ?? []}
        onChange={(inputs) => update({ inputs: [...inputs] })}
        owner={{ asset, within: name }}
      />
    </>
  );
}
