import { Plus } from 'lucide-react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { keyLabel } from '#runtime/input/keys.ts';
import { Button } from '../controls/Button.tsx';
import { withChanges } from '../controls/list-rows.tsx';
import { ItemMenu } from './ItemMenu.tsx';
import { KeyPicker } from './KeyPicker.tsx';

interface Props<T> extends Pick<ComponentProps<typeof KeyPicker>, 'offers'> {
  readonly keys: readonly T[] | undefined;
  /** The controls beside each key. */
  options(item: T, update: (changes: Partial<T>) => void): ReactNode;
  onChange(keys: T[]): void;
}

export function KeyRows<T extends { readonly key?: string }>(props: Props<T>): ReactElement[] {
  const { keys = [], offers, options, onChange } = props;
  return keys.map((item, index) => {
    const update = (changes: Partial<T>): void => onChange(withChanges(keys, index, changes));
    return (
      <div key={index} className="input-row input-key" role="group" aria-label={keyLabel(item.key ?? 'No key')}>
        <KeyPicker value={item.key} offers={offers} onChange={(key) => onChange(keys.with(index, { ...item, key }))} />
        <div className="input-options">{options(item, update)}</div>
        <ItemMenu list={keys} index={index} onChange={onChange} />
      </div>
    );
  });
}

export function AddKey({ onClick }: { onClick(): void }): ReactElement {
  return (
    <Button variant="ghost" className="input-add" icon={Plus} aria-label="Add Key" onClick={onClick}>
      Key
    </Button>
  );
}
