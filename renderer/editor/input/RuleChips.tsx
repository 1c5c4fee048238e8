// The modifiers and triggers of an action or a key, as chips that open their settings.
import { ArrowLeft, Plus, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { INPUT_DEFAULTS, NEGATED_AXES, SWIZZLE_ORDERS, type InputAction } from '#runtime/project/input-schema.ts';
import { Button } from '../controls/Button.tsx';
import { Checkbox } from '../controls/Checkbox.tsx';
import { withChanges } from '../controls/list-rows.tsx';
import { Picker, Select } from '../controls/Picker.tsx';
import { Popover } from '../controls/Popover.tsx';
import { LabelledNumber } from './LabelledNumber.tsx';
import { MODIFIER_TEXTS, RULE_TEXTS, ruleSummary, TRIGGER_TEXTS, type Rule } from './rule-text.ts';

type Rules = Pick<InputAction, 'modifiers' | 'triggers'>;

const CHOICES = Object.entries({ Modifiers: MODIFIER_TEXTS, Triggers: TRIGGER_TEXTS }).flatMap(([group, texts]) =>
  Object.entries(texts).map(([value, [label, description]]) => ({ value, label, description, group })),
);

export function RuleChips({
  rules,
  onChange,
}: {
  readonly rules: Rules;
  onChange(changes: Rules): void;
}): ReactElement {
  const set = (list: keyof Rules, items: readonly object[]): void =>
    onChange({ [list]: items.length > 0 ? items : undefined });
  const add = (type: string): void => {
    const list = type in MODIFIER_TEXTS ? 'modifiers' : 'triggers';
    set(list, [...(rules[list] ?? []), { type }]);
  };
  const chips = (list: keyof Rules): ReactNode => {
    const items: readonly Rule[] = rules[list] ?? [];
    return items.map((rule, index) => (
      <span key={index} className="input-chip" data-kind={list}>
        <Popover
          label={RULE_TEXTS[rule.type][0]}
          className="input-rule"
          trigger={<button type="button">{ruleSummary(rule)}</button>}
        >
          <p className="muted">{RULE_TEXTS[rule.type][1]}</p>
          {ruleFields(rule, (changes) => set(list, withChanges(items, index, changes)))}
          {list === 'modifiers' && index > 0 && (
            <Button icon={ArrowLeft} onClick={() => set(list, items.toSpliced(index - 1, 2, rule, items[index - 1]!))}>
              Apply Earlier
            </Button>
          )}
        </Popover>
        <button
          type="button"
          aria-label={`Remove ${RULE_TEXTS[rule.type][0]}`}
          onClick={() => set(list, items.toSpliced(index, 1))}
        >
          <X />
        </button>
      </span>
    ));
  };
  return (
    <>
      {chips('modifiers')}
      {chips('triggers')}
      <Picker
        plain
        label="Modifiers and Triggers"
        value={undefined}
        choices={CHOICES}
        trigger={
          <Button variant="ghost" className="input-add" icon={Plus} aria-label="Add Modifier or Trigger">
            Modifier or Trigger
          </Button>
        }
        onChange={add}
      />
    </>
  );
}

const choicesOf = <T extends string>(values: readonly T[]): { value: T; label: T }[] =>
  values.map((value) => ({ value, label: value }));

function ruleFields(rule: Rule, update: (changes: Partial<Rule>) => void): ReactNode {
  switch (rule.type) {
    case 'negate':
      return (
        <Select
          label="Axes"
          value={rule.axes ?? INPUT_DEFAULTS.axes}
          choices={choicesOf(NEGATED_AXES)}
          onChange={(axes) => update({ axes })}
        />
      );
    case 'swizzle':
      return (
        <Select
          label="Order"
          value={rule.order ?? INPUT_DEFAULTS.order}
          choices={choicesOf(SWIZZLE_ORDERS)}
          onChange={(order) => update({ order })}
        />
      );
    case 'scale':
      return (['x', 'y', 'z'] as const).map((axis) => (
        <LabelledNumber
          key={axis}
          label={axis.toUpperCase()}
          axis={axis}
          value={rule[axis]}
          usual={1}
          onChange={(value) => update({ [axis]: value })}
        />
      ));
    case 'deadZone':
      return (
        <>
          <LabelledNumber
            label="Lower"
            min={0}
            value={rule.lower}
            usual={INPUT_DEFAULTS.lower}
            onChange={(lower) => update({ lower })}
          />
          <LabelledNumber
            label="Upper"
            min={0}
            value={rule.upper}
            usual={INPUT_DEFAULTS.upper}
            onChange={(upper) => update({ upper })}
          />
          <Checkbox
            labelled
            label="Each Axis by Itself"
            checked={rule.axial ?? false}
            onChange={(axial) => update({ axial })}
          />
        </>
      );
    case 'hold':
    case 'tap':
      return (
        <>
          <LabelledNumber
            label="Seconds"
            min={0}
            value={rule.seconds}
            usual={INPUT_DEFAULTS[rule.type]}
            onChange={(seconds) => update({ seconds })}
          />
          {rule.type === 'hold' && (
            <Checkbox
              labelled
              label="Only Once"
              checked={rule.oneShot ?? false}
              onChange={(oneShot) => update({ oneShot })}
            />
          )}
        </>
      );
    default:
      return null;
  }
}
