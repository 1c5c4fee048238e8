// The names of modifiers and triggers, and what each does.
import { INPUT_DEFAULTS, type InputModifier, type InputTrigger } from '#runtime/project/input-schema.ts';

export type Rule = InputModifier | InputTrigger;
type Texts<T extends Rule> = Readonly<Record<T['type'], readonly [label: string, description: string]>>;

export const MODIFIER_TEXTS: Texts<InputModifier> = {
  negate: ['Negate', 'Reverses the value, as for moving left or back.'],
  swizzle: ['Swizzle', 'Reorders the axes. A key gives X, and YXZ makes that Y.'],
  scale: ['Scale', 'Multiplies each axis.'],
  deadZone: ['Dead Zone', 'Ignores a stick that is nearly at rest.'],
};

export const TRIGGER_TEXTS: Texts<InputTrigger> = {
  down: ['Down', 'Triggers in every frame while the key is down.'],
  pressed: ['Pressed', 'Triggers once, as the key goes down.'],
  released: ['Released', 'Triggers once, as the key comes up.'],
  hold: ['Hold', 'Triggers once the key has been down for a time.'],
  tap: ['Tap', 'Triggers when the key comes up again soon.'],
};

export const RULE_TEXTS: Texts<Rule> = { ...MODIFIER_TEXTS, ...TRIGGER_TEXTS };

/** Such as `Negate Y` or `Hold 1 s`. */
export function ruleSummary(rule: Rule): string {
  return `${RULE_TEXTS[rule.type][0]} ${detailOf(rule)}`.trim();
}

function detailOf(rule: Rule): string {
  if (rule.type === 'negate') return rule.axes ?? '';
  if (rule.type === 'swizzle') return rule.order ?? INPUT_DEFAULTS.order;
  if (rule.type === 'scale') return [rule.x ?? 1, rule.y ?? 1, rule.z ?? 1].join(', ');
  if (rule.type === 'deadZone') return String(rule.lower ?? INPUT_DEFAULTS.lower);
  return rule.type === 'hold' || rule.type === 'tap' ? `${rule.seconds ?? INPUT_DEFAULTS[rule.type]} s` : '';
}
