// Editors of the literals that hold other literals.
import { ArrowDown, ArrowUp, Copy, EllipsisVertical, Plus, Trash2 } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { sameData } from '#authoring/differences.ts';
import { completeLiteral, unusedLiteral, type MapLiteral, type StructLiteral } from '#authoring/literal-editing.ts';
import { labelOf } from '#runtime/project/names.ts';
import type { Json } from '#runtime/project/schema.ts';
import type { ListType, MapType, StructType } from '#runtime/types/type.ts';
import { IconButton } from '../controls/Button.tsx';
import { Menu } from '../controls/Menu.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { toast } from '../state/toasts.ts';
import type { ValueProps } from './value-props.ts';
import { needsFullWidth, ValueEditor } from './ValueEditor.tsx';

const AXES = ['x', 'y', 'z'] as const;

export function AxesEditor(props: ValueProps<StructType, StructLiteral>): ReactElement {
  const { label, type, value, min, max, disabled, onChange } = props;
  const fine = type.id === 'quat' || label.includes('Scale');
  return (
    <div className="value-axes">
      {type.fields.map(({ name }, index) => (
        <NumberField
          key={name}
          label={`${label} ${name}`}
          axis={AXES[index]}
          step={fine ? 0.01 : 1}
          value={value[name] as number}
          {...{ min, max, disabled }}
          onChange={(number) => onChange({ ...value, [name]: number })}
        />
      ))}
    </div>
  );
}

export function StructEditor(props: ValueProps<StructType, StructLiteral>): ReactElement {
  const { label, type, value, level, disabled, onChange } = props;
  return (
    <div className="value-rows">
      {type.fields.map((field) => (
        <div key={field.name} className="value-field" data-stacked={needsFullWidth(field.type) || undefined}>
          <span className="muted truncate value-field-name" title={field.tooltip ?? labelOf(field.name)}>
            {labelOf(field.name)}
          </span>
          <ValueEditor
            label={`${label} ${labelOf(field.name)}`}
            type={field.type}
            value={value[field.name]}
            bitmask={field.bitmask}
            {...{ level, disabled }}
            onChange={(literal) => onChange({ ...value, [field.name]: literal })}
          />
        </div>
      ))}
    </div>
  );
}

interface ElementsProps<T> {
  readonly label: string;
  readonly items: readonly T[];
  /** Its elements must differ, so none can be duplicated. */
  readonly unique: boolean;
  readonly disabled?: boolean;
  /** Gives nothing when no new element can be made. */
  make(): T | undefined;
  render(item: T, label: string, replace: (item: T) => void): ReactNode;
  onChange(items: readonly T[]): void;
}

function Elements<T>({ label, items, unique, disabled, make, render, onChange }: ElementsProps<T>): ReactElement {
  const add = (): void => {
    const item = make();
    if (item === undefined) toast(`${label} already holds the default value. Change that element first.`, 'error');
    else onChange([...items, item]);
  };
  const move = (from: number, to: number): void => onChange(items.toSpliced(from, 1).toSpliced(to, 0, items[from]!));
  return (
    <div className="value-rows">
      <div className="value-element">
        <span className="muted spacer">{items.length === 1 ? '1 element' : `${items.length} elements`}</span>
        <IconButton icon={Plus} label={`Add to ${label}`} disabled={disabled} onClick={add} />
      </div>
      {items.map((item, index) => (
        <div key={index} className="value-element">
          <span className="value-index">{index}</span>
          {render(item, `${label} ${index}`, (changed) => onChange(items.with(index, changed)))}
          <Menu
            entries={[
              { label: 'Move Up', icon: ArrowUp, disabled: index === 0, run: () => move(index, index - 1) },
              {
                label: 'Move Down',
                icon: ArrowDown,
                disabled: index === items.length - 1,
                run: () => move(index, index + 1),
              },
              !unique && { label: 'Duplicate', icon: Copy, run: () => onChange(items.toSpliced(index, 0, item)) },
              { label: 'Delete', icon: Trash2, run: () => onChange(items.toSpliced(index, 1)) },
            ]}
          >
            <IconButton icon={EllipsisVertical} label={`Actions for ${label} ${index}`} disabled={disabled} />
          </Menu>
        </div>
      ))}
    </div>
  );
}

function isFree(key: Json, keys: readonly Json[], label: string): boolean {
  const taken = keys.some((other) => sameData(other, key));
  if (taken) toast(`${label} already holds this value, and cannot hold it twice.`, 'error');
  return !taken;
}

export function ListEditor(props: ValueProps<ListType, readonly Json[]>): ReactElement {
  const { label, type, value, disabled, onChange } = props;
  const unique = type.kind === 'set';
  return (
    <Elements<Json>
      {...{ label, unique, disabled, onChange }}
      items={value}
      make={() => (unique ? unusedLiteral(type.item, value) : completeLiteral(type.item))}
      render={(item, itemLabel, replace) => (
        <ValueEditor
          {...props}
          label={itemLabel}
          type={type.item}
          value={item}
          onChange={(changed) => (!unique || isFree(changed, value, label)) && replace(changed)}
        />
      )}
    />
  );
}

export function MapEditor(props: ValueProps<MapType, MapLiteral>): ReactElement {
  const { label, type, value, level, disabled, onChange } = props;
  const keys = value.map(([key]) => key);
  return (
    <Elements<MapLiteral[number]>
      {...{ label, disabled, onChange }}
      unique
      items={value}
      make={() => {
        const key = unusedLiteral(type.key, keys);
        return key === undefined ? undefined : [key, completeLiteral(type.value)];
      }}
      render={([key, item], itemLabel, replace) => (
        <div
          className="value-pair"
          data-stacked={type.key.kind === 'struct' || type.value.kind === 'struct' || undefined}
        >
          <ValueEditor
            label={`${itemLabel} Key`}
            type={type.key}
            value={key}
            {...{ level, disabled }}
            onChange={(changed) => isFree(changed, keys, label) && replace([changed, item])}
          />
          <ValueEditor
            {...props}
            label={`${itemLabel} Value`}
            type={type.value}
            value={item}
            onChange={(changed) => replace([key, changed])}
          />
        </div>
      )}
    />
  );
}
