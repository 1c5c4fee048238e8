import type { ReactElement } from 'react';
import type { StructLiteral } from '#authoring/literal-editing.ts';
import type { EnumType, StructType } from '#runtime/types/type.ts';
import { EnumChoice } from '../values/choice-editors.tsx';
import type { ValueProps } from '../values/value-props.ts';
import { RowPicker } from './RowPicker.tsx';
import './data.css';

export function RowHandleEditor(props: ValueProps<StructType, StructLiteral>): ReactElement {
  const { label, type, value, disabled, onChange } = props;
  const table = String(value.DataTable);
  return (
    <div className="row-handle">
      <EnumChoice
        label={`${label} Data Table`}
        type={type.fields[0]!.type as EnumType}
        value={table}
        disabled={disabled}
        onChange={(DataTable) => onChange({ ...value, DataTable })}
      />
      <RowPicker
        label={`${label} Row Name`}
        table={table}
        value={String(value.RowName)}
        disabled={disabled}
        onChange={(RowName) => onChange({ ...value, RowName })}
      />
    </div>
  );
}
