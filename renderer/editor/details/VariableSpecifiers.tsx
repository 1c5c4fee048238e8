import { ArrowRight, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { addAccessor, fittingAccessors, type Accessor } from '#authoring/members/accessors.ts';
import { canClamp, canHaveViewportHandle } from '#authoring/members/specifiers.ts';
import type { Variable } from '#runtime/project/schema.ts';
import { isA, type ClassInfo } from '#runtime/symbols/members.ts';
import type { Type } from '#runtime/types/type.ts';
import { IconButton } from '../controls/Button.tsx';
import { Section } from '../controls/Section.tsx';
import { freeName } from '../members/member.ts';
import { apply } from '../state/document.ts';
import { reveal } from '../state/workspace.ts';
import { CategoryRow, ChoiceRow, FlagRow, nameChoices, NumberRow } from './specifier-rows.tsx';

interface Props {
  readonly info: ClassInfo;
  readonly variable: Variable;
  readonly type: Type;
  update(changes: Partial<Variable>): void;
}

/** Whether it has a row in Class Defaults or on instances, for other specifiers to shape. */
function isListed({ info, variable }: Props): boolean {
  return info.kind === 'blueprint' && !variable.transient;
}

function isPlaced(props: Props): boolean {
  return isListed(props) && (isA(props.info, 'Actor') || isA(props.info, 'ActorComponent'));
}

/** The specifiers that most variables want. */
export function VariableSpecifiers(props: Props): ReactElement {
  const { info, variable, type, update } = props;
  const isBlueprint = info.kind === 'blueprint';
  const editable = variable.onInstances === 'edit';
  return (
    <>
      <CategoryRow value={variable.category} onChange={(category) => update({ category })} />
      <FlagRow
        label="Instance Editable"
        tooltip="Each actor that is placed in a level can have its own value."
        applies={isPlaced(props)}
        value={editable}
        onChange={(on) => update(on ? { onInstances: 'edit' } : { onInstances: undefined, viewportHandle: undefined })}
      />
      <FlagRow
        label="Show 3D Widget"
        tooltip="A selected actor shows a handle in the viewport that moves this value."
        applies={editable && isA(info, 'Actor') && canHaveViewportHandle(type)}
        value={variable.viewportHandle}
        onChange={(viewportHandle) => update({ viewportHandle })}
      />
      <FlagRow
        label="Read Only"
        tooltip="Graphs can get it, but not set it."
        value={variable.readOnly}
        onChange={(readOnly) => update({ readOnly })}
      />
      <FlagRow
        label="Expose on Spawn"
        tooltip="Nodes that spawn or create this class get a pin for it."
        applies={isBlueprint}
        value={variable.exposeOnSpawn}
        onChange={(exposeOnSpawn) => update({ exposeOnSpawn })}
      />
      <FlagRow
        label="Private"
        tooltip="Only this Blueprint's own graphs can use it, and not those of its children."
        applies={isBlueprint}
        value={variable.private}
        onChange={(on) => update({ private: on })}
      />
      {(['min', 'max'] as const).map((end) => (
        <NumberRow
          key={end}
          label={end === 'min' ? 'Clamp Min' : 'Clamp Max'}
          tooltip="Limits what can be entered in Details. Graphs can still set any value."
          applies={canClamp(type) && !variable.transient && variable.bitmask === undefined}
          value={variable[end]}
          onChange={(limit) => update({ [end]: limit })}
        />
      ))}
    </>
  );
}

const EXPOSURES = [
  { value: 'edit', label: 'Editable' },
  { value: 'view', label: 'Visible' },
  { value: 'hide', label: 'Hidden' },
] as const;

export function AdvancedVariableSpecifiers(props: Props): ReactElement {
  const { info, variable, update } = props;
  const conditions = [...info.variables.values()]
    .filter(({ name, type, origin }) => type.kind === 'bool' && origin === 'variable' && name !== variable.name)
    .flatMap(({ name }) => [
      { value: name, label: name },
      { value: `!${name}`, label: `Not ${name}` },
    ]);
  return (
    <Section title="Advanced" defaultOpen={false}>
      <ChoiceRow
        label="On Defaults"
        tooltip="How Class Defaults shows it, here and in child classes."
        applies={isListed(props)}
        choices={EXPOSURES}
        value={variable.onDefaults}
        onChange={(onDefaults) => update({ onDefaults })}
      />
      <ChoiceRow
        label="On Instances"
        tooltip="How the Details of a placed actor show it."
        applies={isPlaced(props)}
        choices={EXPOSURES.toReversed()}
        value={variable.onInstances}
        onChange={(onInstances) => update({ onInstances })}
      />
      <ChoiceRow
        label="Edit Condition"
        tooltip="It can be edited only while this Boolean variable holds."
        applies={isListed(props) && conditions.length > 0}
        choices={[...nameChoices([]), ...conditions]}
        value={variable.editCondition}
        onChange={(editCondition) => update({ editCondition })}
      />
      <FlagRow
        label="Advanced Display"
        tooltip="Its category lists it under Advanced, which starts closed."
        applies={isListed(props)}
        value={variable.advanced}
        onChange={(advanced) => update({ advanced })}
      />
      <FlagRow
        label="Transient"
        tooltip="It always starts at zero. Its default, and the values that children and placed actors give it, are removed."
        value={variable.transient}
        onChange={(transient) => update({ transient })}
      />
      <FlagRow
        label="Save Game"
        tooltip="The Save Variables and Load Variables nodes include it."
        applies={!variable.transient}
        value={variable.saveGame}
        onChange={(saveGame) => update({ saveGame })}
      />
      <AccessorRow {...props} accessor="getter" />
      <AccessorRow {...props} accessor="setter" />
    </Section>
  );
}

const ACCESSORS = {
  getter: {
    label: 'Getter',
    verb: 'Get',
    tooltip: 'Every Get calls this function, which has one output and no inputs.',
  },
  setter: {
    label: 'Setter',
    verb: 'Set',
    tooltip: 'Every Set calls this function, which has one input and no outputs.',
  },
};

function AccessorRow({
  info,
  variable,
  type,
  accessor,
  update,
}: Props & { readonly accessor: Accessor }): ReactElement {
  const { label, verb, tooltip } = ACCESSORS[accessor];
  const chosen = info.functions.get(variable[accessor] ?? '');
  const create = (): void =>
    void apply(addAccessor(info.name, variable.name, accessor, freeName(verb + variable.name, info.name)));
  return (
    <ChoiceRow
      {...{ label, tooltip }}
      applies={accessor === 'getter' || !variable.readOnly}
      choices={nameChoices(fittingAccessors(info, accessor, type.id).map(({ name }) => name))}
      value={variable[accessor]}
      onChange={(name) => update({ [accessor]: name })}
    >
      {chosen ? (
        <IconButton
          icon={ArrowRight}
          label={`Go to ${label}`}
          onClick={() => reveal({ asset: chosen.owner.name, graph: chosen.graph, node: chosen.node })}
        />
      ) : (
        <IconButton icon={Plus} label={`Create ${label}`} onClick={create} />
      )}
    </ChoiceRow>
  );
}
