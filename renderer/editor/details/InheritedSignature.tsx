import { ArrowRight } from 'lucide-react';
import type { ReactElement } from 'react';
import type { FunctionInfo } from '#runtime/symbols/members.ts';
import { Button } from '../controls/Button.tsx';
import { Hint, PropertyRow, Section } from '../controls/Section.tsx';
import { reveal } from '../state/workspace.ts';
import { typeLabel } from '../values/type-style.ts';
import { TypeIcon } from '../values/TypeIcon.tsx';

/** The parameters of an override, which only the first declaration can change. */
export function InheritedSignature({ fn }: { readonly fn: FunctionInfo }): ReactElement {
  let first = fn;
  while (first.overrides) first = first.overrides;
  const { owner, graph, node } = first;
  const sides = [
    ['Inputs', fn.inputs],
    ['Outputs', fn.outputs],
  ] as const;
  return (
    <>
      <Section title="Override">
        <PropertyRow label="Declared In">
          <Button icon={ArrowRight} className="spacer" onClick={() => reveal({ asset: owner.name, graph, node })}>
            <span className="truncate">{owner.name}</span>
          </Button>
        </PropertyRow>
        <Hint>Its name and parameters come from {owner.name}. Change them there.</Hint>
      </Section>
      {sides.map(
        ([title, parameters]) =>
          parameters.length > 0 && (
            <Section key={title} title={title}>
              {parameters.map(({ name, type, spec }) => (
                <PropertyRow key={name} label={name} tooltip={spec.tooltip}>
                  <TypeIcon type={type} />
                  <span className="muted truncate">
                    {typeLabel(type)}
                    {spec.byRef && ' (by reference)'}
                  </span>
                </PropertyRow>
              ))}
            </Section>
          ),
      )}
    </>
  );
}
