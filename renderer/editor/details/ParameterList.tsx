import { ArrowDown, ArrowUp, EllipsisVertical, Plus, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { freshName } from '#authoring/fresh-names.ts';
import { inlineEditorWidth } from '#authoring/inline-editor-width.ts';
import { retyped } from '#authoring/members/variable-edits.ts';
import type { Parameter } from '#runtime/project/schema.ts';
import { IconButton } from '../controls/Button.tsx';
import { Menu } from '../controls/Menu.tsx';
import { Hint, Section } from '../controls/Section.tsx';
import { TextField } from '../controls/TextField.tsx';
import { useSymbols } from '../state/compilation.ts';
import { TypePicker } from '../values/TypePicker.tsx';
import { ValueEditor } from '../values/ValueEditor.tsx';
import './details.css';

interface Props {
  readonly side: 'inputs' | 'outputs';
  readonly parameters: readonly Parameter[];
  /** Other names that a new parameter must avoid. */
  readonly taken?: readonly string[];
  /** Offers Exec and Wildcard too. */
  readonly forMacro?: boolean;
  /** Gives the whole list after an addition, a removal, a move, or a change of type or default. */
  onChange(parameters: readonly Parameter[]): void;
  /** Apart from `onChange`, because pins and wires must follow: see `applySymbolRename`. */
  onRename(name: string, newName: string): void;
}

/** The Inputs or Outputs section of a function, a macro or an event. */
export function ParameterList({ side, parameters, taken = [], forMacro, onChange, onRename }: Props): ReactElement {
  const symbols = useSymbols();
  const [open, setOpen] = useState(true);
  const [added, setAdded] = useState<string>();
  const noun = side === 'inputs' ? 'Input' : 'Output';

  function add(): void {
    const leadsFlow = forMacro && parameters.length === 0;
    const base = leadsFlow ? (side === 'inputs' ? 'In' : 'Out') : 'NewParam';
    const name = freshName(base, [...taken, ...parameters.map((parameter) => parameter.name)]);
    onChange([...parameters, { name, type: leadsFlow ? 'exec' : 'bool' }]);
    setOpen(true);
    setAdded(name);
  }

  return (
    <Section
      title={`${noun}s`}
      open={open}
      onOpenChange={setOpen}
      actions={<IconButton icon={Plus} label={`Add ${noun}`} onClick={add} />}
    >
      {parameters.length === 0 && <Hint>Click + to add an {noun.toLowerCase()}.</Hint>}
      {parameters.map((parameter, index) => {
        const { name, bitmask } = parameter;
        const type = symbols.type(parameter.type);
        const replace = (changed: Parameter): void => onChange(parameters.with(index, changed));
        const moveTo = (to: number): void => onChange(parameters.toSpliced(index, 1).toSpliced(to, 0, parameter));
        const entries = [
          { label: 'Move Up', icon: ArrowUp, disabled: index === 0, run: () => moveTo(index - 1) },
          {
            label: 'Move Down',
            icon: ArrowDown,
            disabled: index === parameters.length - 1,
            run: () => moveTo(index + 1),
          },
          { label: 'Remove', icon: Trash2, run: () => onChange(parameters.toSpliced(index, 1)) },
        ];
        return (
          // Keyed by position, so that Tab after a rename finds the next control still there.
          <div key={index} className="parameter" role="group" aria-label={name}>
            <TextField
              label={`${noun} Name`}
              value={name}
              autoFocus={name === added}
              onCommit={(text) => onRename(name, text.trim())}
              onDone={() => setAdded(undefined)}
            />
            <TypePicker
              label={`${noun} Type`}
              value={parameter.type}
              forMacro={forMacro}
              onChange={(id) => replace(retyped(parameter, symbols.type(id)))}
            />
            <Menu entries={entries}>
              <IconButton icon={EllipsisVertical} label={`Actions for ${name}`} />
            </Menu>
            {side === 'inputs' && inlineEditorWidth(type) > 0 && (
              <div className="parameter-default">
                <span className="muted">Default</span>
                <ValueEditor
                  label={`${name} Default`}
                  {...{ type, bitmask }}
                  value={parameter.default}
                  onChange={(value) => replace({ ...parameter, default: value })}
                />
              </div>
            )}
          </div>
        );
      })}
    </Section>
  );
}
