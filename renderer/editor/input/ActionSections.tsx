// Input actions, and the mapping contexts that give them keys.
import type { ReactElement } from 'react';
import type { ActionType, KeyMapping } from '#runtime/project/input-schema.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import type { Choice } from '../controls/ChoiceList.tsx';
import { Select } from '../controls/Picker.tsx';
import { Hint } from '../controls/Section.tsx';
import { useSymbols } from '../state/compilation.ts';
import { AddKey, KeyRows } from './KeyRows.tsx';
import { LabelledNumber } from './LabelledNumber.tsx';
import { NamedList } from './NamedList.tsx';
import { RuleChips } from './RuleChips.tsx';

const TYPES: readonly Choice<ActionType>[] = [
  { value: 'bool', label: 'Digital (bool)' },
  { value: 'float', label: 'Axis1D (float)' },
  { value: 'vector2d', label: 'Axis2D (Vector2D)' },
  { value: 'vector', label: 'Axis3D (Vector)' },
];

export function InputActions(): ReactElement {
  return (
    <NamedList
      list="actions"
      noun="Input Action"
      hint="An action is something that the player does, such as jumping. Add one, then search for its name in a graph."
      fresh={{ name: 'IA_NewAction' }}
      header={(action, update) => (
        <>
          <Select
            label="Value Type"
            value={action.type ?? 'bool'}
            choices={TYPES}
            onChange={(type) => update({ type: type === 'bool' ? undefined : type })}
          />
          <RuleChips rules={action} onChange={update} />
        </>
      )}
    />
  );
}

export function MappingContexts(): ReactElement {
  const isFirst = useSymbols().input.contexts.length === 0;
  return (
    <NamedList
      list="contexts"
      noun="Mapping Context"
      hint="A context gives keys to actions. Add one, and more for times when the keys differ, as in a car or a menu."
      fresh={isFirst ? { name: 'IMC_Default', active: true } : { name: 'IMC_NewContext' }}
      header={({ active = false, priority }, update) => (
        <>
          <Checkbox
            labelled
            label="On from the Start"
            checked={active}
            onChange={(on) => update({ active: on || undefined })}
          />
          {active ? (
            <LabelledNumber
              label="Priority"
              integer
              step={0.1}
              min={-1000}
              max={1000}
              value={priority}
              usual={0}
              onChange={(value) => update({ priority: value })}
            />
          ) : (
            <span className="muted">Turn it on with Add Mapping Context.</span>
          )}
        </>
      )}
      body={({ mappings = [] }, update) => (
        <ContextKeys mappings={mappings} onChange={(changed) => update({ mappings: changed })} />
      )}
    />
  );
}

interface ContextKeysProps {
  readonly mappings: readonly KeyMapping[];
  onChange(mappings: KeyMapping[]): void;
}

/** Every action is listed, so that one without keys is plain to see. */
function ContextKeys({ mappings, onChange }: ContextKeysProps): ReactElement | ReactElement[] {
  const actions = [...new Set([...useSymbols().input.actions, ...mappings.map(({ action }) => action)])];
  const keysOf = (action: string): KeyMapping[] => mappings.filter((mapping) => mapping.action === action);
  if (actions.length === 0) return <Hint>Add an input action above, and give it keys here.</Hint>;
  return actions.map((action) => {
    const keys = keysOf(action);
    const setKeys = (changed: KeyMapping[]): void =>
      onChange(actions.flatMap((other) => (other === action ? changed : keysOf(other))));
    return (
      <div key={action} role="group" aria-label={`Keys of ${action}`}>
        <div className="input-action-name">
          <span className={`truncate ${keys.length === 0 ? 'muted' : ''}`}>{action}</span>
          <AddKey onClick={() => setKeys([...keys, { action }])} />
        </div>
        <KeyRows
          keys={keys}
          offers="all"
          options={(mapping, update) => <RuleChips rules={mapping} onChange={update} />}
          onChange={setKeys}
        />
      </div>
    );
  });
}
