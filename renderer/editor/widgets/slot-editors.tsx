// The editors that the values of a slot have in place of plain fields.
import { ChevronDown, Scan } from 'lucide-react';
import { Fragment, useState, type ReactElement } from 'react';
import { sameData } from '#authoring/differences.ts';
import type { AnchorOptions, Anchors } from '#authoring/widgets/canvas-slot.ts';
import type { Axis } from '#runtime/ui/boxes.ts';
import type { SlotValues } from '#runtime/ui/slots.ts';
import type { Margin } from '#runtime/ui/style-types.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Popover } from '../controls/Popover.tsx';
import { ALIGNMENT_ICONS } from './alignment-icons.ts';

const SPANS = [
  [0, 0],
  [0.5, 0.5],
  [1, 1],
  [0, 1],
] as const;
const COLUMNS = ['Left', 'Center', 'Right', 'Stretch'];
const ROWS = ['Top', 'Center', 'Bottom', 'Stretch'];
const NAMED_PRESETS: Readonly<Record<string, string>> = { 'Center Center': 'Center', 'Stretch Stretch': 'Fill' };

const PRESETS = SPANS.flatMap(([top, bottom], row) =>
  SPANS.map(([left, right], column) => {
    const name = `${ROWS[row]} ${COLUMNS[column]}`;
    return {
      name: NAMED_PRESETS[name] ?? name,
      anchors: { Minimum: { X: left, Y: top }, Maximum: { X: right, Y: bottom } },
    };
  }),
);

/** A screen, with a block where the anchors are. */
function AnchorPicture({ anchors: { Minimum, Maximum } }: { readonly anchors: Anchors }): ReactElement {
  const [left, top] = [Minimum.X, Minimum.Y].map((share) => `${share * 70}%`);
  const [right, bottom] = [Maximum.X, Maximum.Y].map((share) => `${(1 - share) * 70}%`);
  return (
    <span className="anchor-picture">
      <span style={{ left, top, right, bottom }} />
    </span>
  );
}

interface AnchorProps {
  readonly value: Anchors;
  onChange(anchors: Anchors, options: AnchorOptions): void;
}

export function AnchorPicker({ value, onChange }: AnchorProps): ReactElement {
  const [open, setOpen] = useState(false);
  const current = PRESETS.find(({ anchors }) => sameData(anchors, value));
  const trigger = (
    <button type="button" className="field picker" aria-label="Anchors">
      <AnchorPicture anchors={value} />
      <span className="spacer truncate">{current?.name ?? 'Custom'}</span>
      <ChevronDown />
    </button>
  );
  return (
    <Popover label="Anchor presets" className="anchor-popover" {...{ trigger, open }} onOpenChange={setOpen}>
      <div className="anchor-presets">
        {PRESETS.map((preset) => (
          <button
            key={preset.name}
            type="button"
            title={preset.name}
            aria-label={preset.name}
            aria-pressed={preset === current}
            onClick={({ shiftKey, ctrlKey, metaKey }) => {
              setOpen(false);
              onChange(preset.anchors, { aligns: shiftKey, moves: ctrlKey || metaKey });
            }}
          >
            <AnchorPicture anchors={preset.anchors} />
          </button>
        ))}
      </div>
      <p className="muted">Hold Shift to set the alignment too.</p>
      <p className="muted">Hold Ctrl to move it there too.</p>
    </Popover>
  );
}

interface EditorProps<T> {
  readonly value: T;
  onChange(value: T): void;
}

export function AlignmentEditor({
  axis,
  value,
  onChange,
}: EditorProps<string> & { readonly axis: Axis }): ReactElement {
  return (
    <div className="segmented spacer">
      {Object.entries(ALIGNMENT_ICONS[axis]).map(([name, icon]) => (
        <IconButton
          key={name}
          variant="normal"
          icon={icon}
          label={`${name} Align ${axis === 'X' ? 'Horizontally' : 'Vertically'}`}
          aria-pressed={name === value}
          onClick={() => onChange(name)}
        />
      ))}
    </div>
  );
}

export function SizeEditor({ value, onChange }: EditorProps<SlotValues['SlotSize']>): ReactElement {
  return (
    <>
      <div className="segmented spacer">
        {(['Automatic', 'Fill'] as const).map((SizeRule) => (
          <Button
            key={SizeRule}
            aria-pressed={SizeRule === value.SizeRule}
            onClick={() => onChange({ ...value, SizeRule })}
          >
            {SizeRule === 'Fill' ? 'Fill' : 'Auto'}
          </Button>
        ))}
      </div>
      {value.SizeRule === 'Fill' && (
        <NumberField
          label="Fill Share"
          value={value.Value}
          min={0}
          onChange={(Value) => onChange({ ...value, Value })}
        />
      )}
    </>
  );
}

const SIDES = ['Left', 'Top', 'Right', 'Bottom'] as const;

/** One field for all sides, until they are split or differ. Joining them gives each the largest. */
export function PaddingEditor({ value, onChange }: EditorProps<Margin>): ReactElement {
  const [wanted, setWanted] = useState(false);
  const split = wanted || SIDES.some((side) => value[side] !== value.Left);
  const setAll = (all: number): void => onChange({ Left: all, Top: all, Right: all, Bottom: all });
  const toggle = (): void => {
    setWanted(!split);
    if (split) setAll(Math.max(...SIDES.map((side) => value[side])));
  };
  return (
    <>
      {split ? (
        <div className="padding-sides">
          {SIDES.map((side) => (
            <Fragment key={side}>
              <span className="muted">{side}</span>
              <NumberField
                label={`Padding ${side}`}
                value={value[side]}
                step={1}
                onChange={(length) => onChange({ ...value, [side]: length })}
              />
            </Fragment>
          ))}
        </div>
      ) : (
        <NumberField label="Padding" value={value.Left} step={1} onChange={setAll} />
      )}
      <IconButton
        className="padding-split"
        icon={Scan}
        label="Pad Each Side Separately"
        aria-pressed={split}
        onClick={toggle}
      />
    </>
  );
}
