// The values of the selected controls of a Widget Blueprint, edited together.
import type { ClassInfo } from '#runtime/symbols/members.ts';
import { setComponentValue } from '../components/component-edits.ts';
import { inheritedComponentValue } from '../components/component-values.ts';
import { combineEdits, type Edit } from '../edit.ts';
import { withChangedParts, type SharedChange } from '../level/shared-values.ts';
import { controlValue, setControlValues, type Playhead } from './animation-edits.ts';
import { labelOfControls } from './tree-edits.ts';

/** With a playhead, what has a track in its animation is keyed. */
export function setSharedControlValue(
  owner: ClassInfo,
  controls: readonly string[],
  { key, value, shown }: SharedChange,
  at?: Playhead,
): Edit {
  const label = `${value === undefined ? 'Reset' : 'Set'} ${key} of ${labelOfControls(controls)}`;
  const edits = controls.map((name) => {
    const part = owner.components.get(name);
    const variable = part?.class.variables.get(key);
    if (!part || !variable) return setComponentValue(owner.name, name, key, value);
    const next = value === undefined ? value : withChangedParts(controlValue(owner, name, key, at), shown, value);
    if (!at) return setComponentValue(owner.name, name, key, next);
    const keyed = next === undefined ? inheritedComponentValue(owner, part, variable) : next;
    return setControlValues(owner, label, new Map([[name, { [key]: keyed }]]), at);
  });
  return combineEdits(label, { asset: owner.name, member: controls.at(-1) }, edits);
}
