import { CircleDot, Gamepad2, Keyboard, Mouse, type LucideIcon } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactElement } from 'react';
import { ANY_KEY, AXIS_KEYS, BUTTON_KEYS, deviceOf, isHeadsetKey, keyLabel, SINGLE_AXES } from '#runtime/input/keys.ts';
import { IconButton } from '../controls/Button.tsx';
import type { Choice } from '../controls/ChoiceList.tsx';
import { Picker } from '../controls/Picker.tsx';
import { awaitKeyPress } from './await-key-press.ts';

const ICONS: Readonly<Record<ReturnType<typeof deviceOf>, LucideIcon>> = { Keyboard, Mouse, Gamepad: Gamepad2 };

function choicesOf(keys: readonly string[]): Choice[] {
  return Object.entries(ICONS).flatMap(([group, Icon]) =>
    keys
      .filter((key) => deviceOf(key) === group)
      .map((key) => ({ value: key, label: keyLabel(key), group, icon: <Icon /> })),
  );
}

const CHOICES = {
  buttons: choicesOf([...BUTTON_KEYS, ANY_KEY]),
  axes: choicesOf(SINGLE_AXES),
  '1D': choicesOf([...SINGLE_AXES, ...BUTTON_KEYS]),
  all: choicesOf([...AXIS_KEYS, ...BUTTON_KEYS, ANY_KEY]),
};

interface Props {
  readonly value: string | undefined;
  readonly offers: keyof typeof CHOICES;
  onChange(key: string): void;
}

/** A list of keys to search, and a button that takes the next key pressed. */
export function KeyPicker({ value, offers, onChange }: Props): ReactElement {
  const [listening, setListening] = useState(false);
  const onPress = useEffectEvent((key: string | undefined) => {
    setListening(false);
    if (key !== undefined && key !== value) onChange(key);
  });
  useEffect(() => (listening ? awaitKeyPress(onPress) : undefined), [listening]);
  const unsupported = value && isHeadsetKey(value) ? [{ value, label: keyLabel(value), group: 'Unsupported' }] : [];
  return (
    <div className="key-picker">
      {offers !== 'axes' && (
        <IconButton icon={CircleDot} label="Press a Key" aria-pressed={listening} onClick={() => setListening(true)} />
      )}
      {listening ? (
        <span className="field key-prompt truncate" role="status" data-key-prompt>
          Press a key, or click here
        </span>
      ) : (
        <Picker
          label="Key"
          placeholder="Choose a key"
          value={value}
          choices={[...CHOICES[offers], ...unsupported]}
          onChange={onChange}
        />
      )}
    </div>
  );
}
