// The sections of Details that placed actors and components share.
import { ArrowRight, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { addBoundEvent, findBoundEvent, type Binding } from '#authoring/components/bound-events.ts';
import { TRANSFORM_PROPERTIES } from '#authoring/components/component-values.ts';
import { sameData } from '#authoring/differences.ts';
import { TRANSFORM_PARTS } from '#authoring/level/transform-literal.ts';
import type { Transform } from '#runtime/math/types.ts';
import { labelOf } from '#runtime/project/names.ts';
import type { ClassInfo, VariableInfo } from '#runtime/symbols/members.ts';
import { Button } from '../controls/Button.tsx';
import { PropertyRow, Section } from '../controls/Section.tsx';
import { useSymbols } from '../state/compilation.ts';
import { apply, currentProject, useDocument } from '../state/document.ts';
import { reveal } from '../state/workspace.ts';
import { ValueEditor } from '../values/ValueEditor.tsx';

export function isTransformProperty({ name, origin }: VariableInfo): boolean {
  return origin === 'property' && Object.values<string>(TRANSFORM_PROPERTIES).includes(name);
}

interface TransformProps {
  readonly value: Transform;
  /** What a reset goes back to. */
  readonly base: Transform;
  readonly parts?: readonly (keyof Transform)[];
  /** The parts in which several actors differ. */
  readonly mixed?: readonly (keyof Transform)[];
  onChange(change: Partial<Transform>): void;
  /** In place of `onChange`, where a whole part is set and not some of its axes. */
  onReplace?(change: Partial<Transform>): void;
}

export function TransformSection(props: TransformProps): ReactElement {
  const { value, base, parts = TRANSFORM_PARTS, mixed = [], onChange, onReplace = onChange } = props;
  const symbols = useSymbols();
  return (
    <Section title="Transform">
      <div className="transform-rows">
        {parts.map((part) => (
          <PropertyRow
            key={part}
            label={part}
            onReset={
              sameData(value[part], base[part]) && !mixed.includes(part)
                ? undefined
                : () => onReplace({ [part]: base[part] })
            }
            onUnify={mixed.includes(part) ? () => onReplace({ [part]: value[part] }) : undefined}
          >
            <ValueEditor
              label={part}
              type={symbols.type(part === 'Rotation' ? 'rotator' : 'vector')}
              value={value[part]}
              onChange={(changed) => onChange({ [part]: changed })}
            />
          </PropertyRow>
        ))}
      </div>
    </Section>
  );
}

interface EventsProps extends Omit<Binding, 'dispatcher'> {
  /** The class of what `variable` holds. */
  readonly info: ClassInfo;
}

function goToEvent(binding: Binding): void {
  if (!findBoundEvent(currentProject(), binding)) apply(addBoundEvent(currentProject(), binding));
  const place = findBoundEvent(currentProject(), binding);
  if (place) reveal(place);
}

/** A button for each dispatcher, which adds its event to the graph or goes to the one that is there. */
export function EventsSection({ asset, variable, info }: EventsProps): ReactElement | undefined {
  const project = useDocument((state) => state.project);
  if (info.dispatchers.size === 0) return undefined;
  return (
    <Section title="Events">
      {[...info.dispatchers.values()].map(({ name, tooltip }) => {
        const binding = { asset, variable, dispatcher: name };
        const exists = findBoundEvent(project, binding) !== undefined;
        const verb = exists ? 'View' : 'Add';
        return (
          <PropertyRow key={name} label={labelOf(name)} tooltip={tooltip}>
            <Button
              className="add-button spacer"
              icon={exists ? ArrowRight : Plus}
              aria-label={`${verb} ${labelOf(name)}`}
              onClick={() => goToEvent(binding)}
            >
              {verb}
            </Button>
          </PropertyRow>
        );
      })}
    </Section>
  );
}
