import { Pencil, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { INLINE_EDITOR_HEIGHT, inlineEditorWidth } from '#authoring/inline-editor-width.ts';
import { completeLiteral, shapeFault, type MapLiteral, type StructLiteral } from '#authoring/literal-editing.ts';
import type { Color } from '#runtime/math/types.ts';
import type { Json } from '#runtime/project/schema.ts';
import { INTEGER_RANGES, literalFault } from '#runtime/types/literals.ts';
import { isContainer, type Type } from '#runtime/types/type.ts';
import { Button } from '../controls/Button.tsx';
import { Checkbox } from '../controls/Checkbox.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Popover } from '../controls/Popover.tsx';
import { TextField } from '../controls/TextField.tsx';
import { RowHandleEditor } from '../data/RowHandleEditor.tsx';
import { toast } from '../state/toasts.ts';
import { ActorChoice, BitmaskChoice, ClassChoice, EnumChoice } from './choice-editors.tsx';
import { ColorEditor } from './ColorEditor.tsx';
import { AxesEditor, ListEditor, MapEditor, StructEditor } from './compound-editors.tsx';
import type { ValueProps } from './value-props.ts';
import './values.css';

const ONE_LINE_STRUCTS = ['vector', 'vector2d', 'rotator', 'color'];

/** Whether its editor takes several lines, and so belongs in a stacked `PropertyRow`. */
export function needsFullWidth(type: Type): boolean {
  return isContainer(type) || (type.kind === 'struct' && !type.opaque && !ONE_LINE_STRUCTS.includes(type.id));
}

/** Edits a literal of any type. One that no longer fits its type shows as far as it does, with a button to repair it. */
export function ValueEditor(props: ValueProps): ReactElement | null {
  const { label, type, compact, bitmask, disabled } = props;
  // An enum's list shows a lost entry in red, and any choice repairs it.
  const namesEntry = type.kind === 'enum' && typeof props.value === 'string' && !disabled;
  const value = namesEntry ? props.value! : completeLiteral(type, props.value);
  const fault = namesEntry ? undefined : shapeFault(type, props.value);
  const repair = { 'aria-label': `Repair ${label}`, icon: TriangleAlert, onClick: () => props.onChange(value) };
  if (!compact)
    return (
      <>
        <WholeValueEditor {...props} value={value} />
        {fault !== undefined && (
          <div className="value-fault tone-error">
            {fault}
            <Button {...repair} tooltip="Keeps the value as it is shown.">
              Repair
            </Button>
          </div>
        )}
      </>
    );
  const width = inlineEditorWidth(type, bitmask);
  if (width === 0) return null;
  return (
    // The class names keep React Flow from dragging the node or panning while the editor is in use.
    <div className="value-compact nodrag nopan nokey" style={{ width, height: INLINE_EDITOR_HEIGHT }}>
      {fault !== undefined ? (
        <Button
          {...repair}
          variant="ghost"
          className="button-icon value-repair"
          tooltip={`${fault} Click to keep what still fits.`}
        />
      ) : needsFullWidth(type) ? (
        <Popover
          label={label}
          className="value-popover"
          trigger={
            <button type="button" className="field value-opener" aria-label={`Edit ${label}`} disabled={disabled}>
              <Pencil />
            </button>
          }
        >
          <WholeValueEditor {...props} value={value} compact={false} />
        </Popover>
      ) : (
        <WholeValueEditor {...props} value={value} />
      )}
    </div>
  );
}

function WholeValueEditor(props: ValueProps<Type, Json>): ReactElement {
  const { label, type, value, compact, min, max, bitmask, disabled, onChange } = props;
  const shared = { label, disabled };
  switch (type.kind) {
    case 'bool':
      return <Checkbox {...shared} checked={value as boolean} onChange={onChange} />;
    case 'byte':
    case 'int': {
      if (bitmask) return <BitmaskChoice {...props} value={value as number} bitmask={bitmask} />;
      const [lowest, highest] = INTEGER_RANGES[type.kind];
      const range = {
        min: Math.max(Math.ceil(min ?? lowest), lowest),
        max: Math.min(Math.floor(max ?? highest), highest),
      };
      return <NumberField {...shared} {...range} integer value={value as number} onChange={onChange} />;
    }
    case 'float': {
      const step = min !== undefined && max !== undefined ? Math.min((max - min) / 200, 1) : undefined;
      return <NumberField {...shared} min={min} max={max} step={step} value={value as number} onChange={onChange} />;
    }
    case 'int64': {
      const commit = (text: string): void => {
        const fault = literalFault(type, text.trim());
        if (fault) toast(fault, 'error');
        else if (min !== undefined && Number(text) < min) onChange(Math.ceil(min));
        else if (max !== undefined && Number(text) > max) onChange(Math.floor(max));
        else onChange(completeLiteral(type, text.trim()));
      };
      return <TextField {...shared} value={String(value)} onCommit={commit} />;
    }
    case 'string':
    case 'text':
    case 'name': {
      // A one-line field would drop line breaks.
      const multiline = type.kind !== 'name' && (!compact || (value as string).includes('\n'));
      return <TextField {...shared} multiline={multiline} value={value as string} onCommit={onChange} />;
    }
    case 'enum':
      return <EnumChoice {...props} type={type} value={value as string} />;
    case 'class':
      return <ClassChoice {...props} type={type} value={value as string | null} />;
    case 'object':
      return <ActorChoice {...props} type={type} value={value as string | null} />;
    case 'struct': {
      if (type.opaque) return <span className="muted truncate">Set during play</span>;
      if (type.id === 'color') return <ColorEditor {...props} value={value as Color} />;
      if (type.id === 'DataTableRowHandle')
        return <RowHandleEditor {...props} type={type} value={value as StructLiteral} />;
      const Editor = [...ONE_LINE_STRUCTS, 'vector4', 'quat'].includes(type.id) ? AxesEditor : StructEditor;
      return <Editor {...props} type={type} value={value as StructLiteral} />;
    }
    case 'array':
    case 'set':
      return <ListEditor {...props} type={type} value={value as readonly Json[]} />;
    case 'map':
      return <MapEditor {...props} type={type} value={value as MapLiteral} />;
    case 'unknown':
      return <span className="tone-error">{type.reason}</span>;
    default:
      return <span className="muted truncate">Set by a wire</span>;
  }
}
