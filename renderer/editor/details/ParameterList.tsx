import { ChevronRight, Plus } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { freshName } from '#authoring/fresh-names.ts';
import { inlineEditorWidth } from '#authoring/inline-editor-width.ts';
import { canExpandAsExec } from '#authoring/members/specifiers.ts';
import { retyped } from '#authoring/members/variable-edits.ts';
import type { Parameter } from '#runtime/project/schema.ts';
import type { SymbolRef } from '#runtime/symbols/members.ts';
import { IconButton } from '../controls/Button.tsx';
import { RowActions, RowName, withChanges } from '../controls/list-rows.tsx';
import { Hint, Section } from '../controls/Section.tsx';
import { useNaming, type Naming } from '../controls/use-naming.ts';
import { referencesTarget } from '../find/find-commands.ts';
import { useSymbols } from '../state/compilation.ts';
import { applySymbolRename } from '../state/renames.ts';
import { TypePicker } from '../values/TypePicker.tsx';
import { needsFullWidth, ValueEditor } from '../values/ValueEditor.tsx';
import { BitmaskRow, FlagRow, TooltipRow } from './specifier-rows.tsx';
import './details.css';

interface Props {
  readonly side: 'inputs' | 'outputs';
  readonly parameters: readonly Parameter[];
  /** Other names that a new parameter must avoid. */
  readonly taken?: readonly string[];
  /** What they belong to, which decides the types and specifiers on offer. A dispatcher counts as an event. */
  readonly of?: 'function' | 'pure-function' | 'macro' | 'event';
  /** Gives the whole list after any change but a rename. */
  onChange(parameters: readonly Parameter[]): void;
  /** The function, macro, event or dispatcher that declares them. */
  readonly owner: Pick<SymbolRef, 'asset' | 'within'>;
}

const NOUNS = { inputs: 'Input', outputs: 'Output' };

/** The Inputs or Outputs section of a function, a macro or an event. */
export function ParameterList(props: Props): ReactElement {
  const { side, parameters, taken = [], of, onChange } = props;
  const [open, setOpen] = useState(true);
  const naming = useNaming();
  const noun = NOUNS[side];

  function add(): void {
    const leadsFlow = of === 'macro' && parameters.length === 0;
    const base = leadsFlow ? (side === 'inputs' ? 'In' : 'Out') : 'NewParam';
    const name = freshName(base, [...taken, ...parameters.map((parameter) => parameter.name)]);
    onChange([...parameters, { name, type: leadsFlow ? 'exec' : 'bool' }]);
    setOpen(true);
    naming.startForAdded(name);
  }

  return (
    <Section
      title={`${noun}s`}
      open={open}
      onOpenChange={setOpen}
      actions={<IconButton icon={Plus} label={`Add ${noun}`} onClick={add} />}
    >
      {parameters.length === 0 && <Hint>Click + to add an {noun.toLowerCase()}.</Hint>}
      {parameters.map((_, index) => (
        // Keyed by position, so that Tab after a rename finds the next control still there.
        <ParameterRow key={index} {...props} {...{ index, naming }} />
      ))}
    </Section>
  );
}

function ParameterRow(props: Props & { readonly index: number; readonly naming: Naming }): ReactElement {
  const { side, parameters, of = 'event', index, naming, onChange, owner } = props;
  const symbols = useSymbols();
  const [expanded, setExpanded] = useState(false);
  const parameter = parameters[index]!;
  const { name, bitmask } = parameter;
  const type = symbols.type(parameter.type);
  const symbol: SymbolRef = { ...owner, kind: side === 'inputs' ? 'input' : 'output', name };
  const isData = type.kind !== 'exec';
  const update = (changes: Partial<Parameter>): void => onChange(withChanges(parameters, index, changes));
  const hasDefault = side === 'inputs' ? !parameter.byRef : expanded;
  return (
    <div className="parameter" role="group" aria-label={name} {...referencesTarget(symbol)}>
      <IconButton
        className="parameter-toggle"
        icon={ChevronRight}
        label={`Options of ${name}`}
        aria-expanded={expanded}
        onClick={() => setExpanded(!expanded)}
      />
      <RowName
        label={`${NOUNS[side]} Name`}
        {...{ name, naming }}
        onRename={(newName) => applySymbolRename(symbol, newName)}
      />
      <TypePicker
        label={`${NOUNS[side]} Type`}
        value={parameter.type}
        forMacro={of === 'macro'}
        onChange={(id) => onChange(parameters.with(index, retyped(parameter, symbols.type(id))))}
      />
      <RowActions list={parameters} index={index} symbol={symbol} onChange={onChange} />
      {((hasDefault && inlineEditorWidth(type) > 0) || parameter.default !== undefined) && (
        <div className="parameter-default" data-stacked={needsFullWidth(type) || undefined}>
          <span className="muted">Default</span>
          <div className="property-value">
            <ValueEditor
              label={`${name} Default`}
              {...{ type, bitmask }}
              value={parameter.default}
              onChange={(value) => update({ default: value })}
            />
          </div>
        </div>
      )}
      {expanded && (
        <div className="parameter-options">
          <TooltipRow value={parameter.tooltip} onChange={(tooltip) => update({ tooltip })} />
          <BitmaskRow type={type} value={bitmask} onChange={(changed) => update({ bitmask: changed })} />
          <FlagRow
            label="By Reference"
            tooltip="Setting it changes the variable that the caller wired to it."
            applies={isData && side === 'inputs' && of !== 'event' && !parameter.expandAsExec}
            value={parameter.byRef}
            onChange={(byRef) => update({ byRef })}
          />
          <FlagRow
            label="Advanced Pin"
            tooltip="Its pin shows only when the node is expanded, or while it is wired."
            applies={isData && !parameter.expandAsExec}
            value={parameter.advanced}
            onChange={(advanced) => update({ advanced })}
          />
          <FlagRow
            label="As Exec Pins"
            tooltip="Calls show an exec pin for each of its values. One input and one output can."
            applies={
              of === 'function' &&
              canExpandAsExec(type) &&
              !parameter.byRef &&
              !parameters.some((other) => other.expandAsExec)
            }
            value={parameter.expandAsExec}
            onChange={(expandAsExec) => update({ expandAsExec })}
          />
        </div>
      )}
    </div>
  );
}
