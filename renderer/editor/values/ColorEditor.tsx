import { useState, type PointerEvent, type ReactElement } from 'react';
import { sameData } from '#authoring/differences.ts';
import type { Color } from '#runtime/math/types.ts';
import type { Type } from '#runtime/types/type.ts';
import { followDrag } from '../controls/drag-gesture.ts';
import { NumberField } from '../controls/NumberField.tsx';
import { Popover } from '../controls/Popover.tsx';
import { TextField } from '../controls/TextField.tsx';
import { toast } from '../state/toasts.ts';
import { fromHex, fromHsv, toHex, toHsv, type Hsv } from './picker-color.ts';
import type { ValueProps } from './value-props.ts';

type Props = ValueProps<Type, Color>;

export function ColorEditor(props: Props): ReactElement {
  const { label, value, disabled } = props;
  const background = toHex(value);
  return (
    <Popover
      label={label}
      className="color-picker"
      trigger={
        <button type="button" className="field color-swatch" aria-label={label} disabled={disabled}>
          <span style={{ background }} />
          <span style={{ background, opacity: value.A }} />
        </button>
      }
    >
      <ColorPicker {...props} />
    </Popover>
  );
}

/** Reports where the pointer is in the pressed element, from 0 to 1 on each axis, until it is released. */
function track(start: PointerEvent<HTMLElement>, report: (x: number, y: number) => void): void {
  const box = start.currentTarget.getBoundingClientRect();
  const unit = (fraction: number): number => Math.min(Math.max(fraction, 0), 1);
  const move = ({ clientX, clientY }: { clientX: number; clientY: number }): void =>
    report(unit((clientX - box.left) / box.width), unit((clientY - box.top) / box.height));
  followDrag(start, { move });
  move(start);
}

function ColorPicker({ label, value, onChange }: Props): ReactElement {
  // Grey has no hue, so the last pick is kept for as long as it still gives the value.
  const [picked, setPicked] = useState<Hsv>();
  const hsv = picked && sameData(fromHsv(picked, value.A), value) ? picked : toHsv(value);
  const pick = (change: Partial<Hsv>): void => {
    setPicked({ ...hsv, ...change });
    onChange(fromHsv({ ...hsv, ...change }, value.A));
  };
  const commitHex = (text: string): void => {
    const color = fromHex(text, value.A);
    if (color) onChange(color);
    else toast(`"${text}" is not a colour. Type six hex digits, such as #FF8800.`, 'error');
  };
  return (
    <>
      <div
        className="color-shades"
        role="img"
        aria-label="Saturation and brightness"
        style={{ backgroundColor: `hsl(${hsv.hue}turn 100% 50%)` }}
        onPointerDown={(event) => track(event, (x, y) => pick({ saturation: x, brightness: 1 - y }))}
      >
        <span style={{ left: `${hsv.saturation * 100}%`, top: `${(1 - hsv.brightness) * 100}%` }} />
      </div>
      <div
        className="color-hues"
        role="img"
        aria-label="Hue"
        onPointerDown={(event) => track(event, (hue) => pick({ hue }))}
      >
        <span style={{ left: `${hsv.hue * 100}%`, top: '50%' }} />
      </div>
      <div className="color-channels">
        <label className="color-hex">
          <span className="muted">Hex</span>
          <TextField label={`${label} Hex`} value={toHex(value)} onCommit={commitHex} />
        </label>
        {(['R', 'G', 'B', 'A'] as const).map((channel) => (
          <label key={channel}>
            <span className="muted">{channel}</span>
            <NumberField
              label={`${label} ${channel}`}
              value={value[channel]}
              min={0}
              max={channel === 'A' ? 1 : undefined}
              step={0.005}
              onChange={(number) => onChange({ ...value, [channel]: number })}
            />
          </label>
        ))}
      </div>
    </>
  );
}
