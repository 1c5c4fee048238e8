// A control over plain keys. It knows nothing of assets or timelines, and fills the column that it is put in.
import { Magnet, Maximize, Plus, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { addKeys, KEY_MODES, modeOf, setKeyPart } from '#authoring/curves/key-edits.ts';
import { cssColor } from '#renderer/viewport/css-color.ts';
import { colorAt } from '#runtime/curves/curve.ts';
import type { Color } from '#runtime/math/types.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Select } from '../controls/Picker.tsx';
import { useSize } from '../controls/use-size.ts';
import { useSymbols } from '../state/compilation.ts';
import { ColorEditor } from '../values/ColorEditor.tsx';
import { pixelIn } from './curve-gestures.ts';
import { changeMode, deleteSelected } from './curve-menu.ts';
import { CurvePlot } from './CurvePlot.tsx';
import { useCurveEditing, type CurveEditing, type CurveEditorProps } from './use-curve-editing.ts';
import './curves.css';

interface Props {
  readonly editing: CurveEditing;
}

const MODES = KEY_MODES.map((mode) => ({ value: mode, label: mode }));
const GRADIENT_STOPS = 128;
const FIELD_LABELS = { time: 'Time', value: 'Value' };

function KeyField({ editing, part }: Props & { readonly part: 'time' | 'value' }): ReactElement {
  const [key] = editing.selectedKeys;
  const label = FIELD_LABELS[part];
  return (
    <span className="curve-field">
      <span className="muted">{label}</span>
      <NumberField
        label={`Key ${label}`}
        value={key?.[part] ?? 0}
        step={editing.plot[part].step(false)}
        disabled={!key}
        onChange={(number) => editing.commit(`Set Key ${label}`, setKeyPart(editing, part, number))}
      />
    </span>
  );
}

function KeyBar({ editing }: Props): ReactElement {
  const { props, selectedKeys, visible, snap } = editing;
  const modes = [...new Set(selectedKeys.map(modeOf))];
  const none = selectedKeys.length === 0;
  return (
    <div className="panel-bar curve-bar">
      <IconButton icon={Plus} label="Add Key" shortcut="Enter" onClick={editing.addAfterSelection} />
      <IconButton
        icon={Trash2}
        label="Delete Keys"
        shortcut="Delete"
        disabled={none}
        onClick={() => deleteSelected(editing)}
      />
      <KeyField editing={editing} part="time" />
      {props.kind !== 'events' && (
        <>
          <KeyField editing={editing} part="value" />
          <Select
            label="Key Interpolation"
            placeholder={none ? 'No key' : 'Mixed'}
            value={modes.length === 1 ? modes[0] : undefined}
            choices={MODES}
            disabled={none}
            onChange={(mode) => changeMode(editing, mode)}
          />
        </>
      )}
      <span className="spacer" />
      <IconButton icon={Magnet} label="Snap Keys" aria-pressed={snap} onClick={() => editing.setSnap(!snap)} />
      <IconButton icon={Maximize} label="Zoom to Fit" shortcut="F" onClick={editing.fit} />
      {props.channels.length > 1 && (
        <span className="curve-channels">
          {props.channels.map(({ name, color }, channel) => (
            <Button
              key={name}
              variant="ghost"
              tooltip={`Show or hide ${name}`}
              aria-pressed={visible.includes(channel)}
              style={{ borderBottomColor: color }}
              onClick={() => editing.toggleChannel(channel)}
            >
              {name}
            </Button>
          ))}
        </span>
      )}
    </div>
  );
}

/** Has a swatch for each time with a key, which sets all four channels there. */
function Gradient({ editing }: Props): ReactElement {
  const { curve, plot, snap } = editing;
  const type = useSymbols().type('color');
  const stops = Array.from({ length: GRADIENT_STOPS + 1 }, (_, i) =>
    cssColor(colorAt(curve, plot.time.fromPixel((plot.width * i) / GRADIENT_STOPS))),
  );
  const times = [...new Set(curve.flat().map(({ time }) => time))].sort((a, b) => a - b);
  const setColor = (time: number, { R, G, B, A }: Color): void =>
    editing.commit(
      'Set Key Color',
      addKeys(
        curve,
        [R, G, B, A].map((value, channel) => ({ channel, time, value })),
      ),
    );
  return (
    <div className="curve-gradient">
      <div
        role="img"
        aria-label="Gradient"
        title="Double-click to add a colour."
        style={{ background: `linear-gradient(to right, ${stops.join()})` }}
        onDoubleClick={(event) => {
          const time = plot.time.round(plot.time.fromPixel(pixelIn(event.currentTarget, event).x), snap);
          setColor(time, colorAt(curve, time));
        }}
      />
      {times.map((time) => (
        <span key={time} style={{ left: plot.time.toPixel(time) }}>
          <ColorEditor
            label={`Color at ${time}`}
            type={type}
            value={colorAt(curve, time)}
            onChange={(color) => setColor(time, color as Color)}
          />
        </span>
      ))}
    </div>
  );
}

export function CurveEditor(props: CurveEditorProps): ReactElement {
  const [area, setArea] = useState<HTMLDivElement | null>(null);
  const { X = 600, Y = 300 } = useSize(area) ?? {};
  const editing = useCurveEditing(props, { x: X, y: Y });
  return (
    <div className="curve-editor">
      <KeyBar editing={editing} />
      {props.kind === 'color' && <Gradient editing={editing} />}
      <div ref={setArea} className="curve-area">
        <CurvePlot editing={editing} />
      </div>
    </div>
  );
}
