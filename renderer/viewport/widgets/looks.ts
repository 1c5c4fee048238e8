// What each kind of widget draws behind its children.
import { saturate } from '#runtime/math/scalar.ts';
import type { Color, Vector2D } from '#runtime/math/types.ts';
import { ScrollBox } from '#runtime/ui/box-panels.ts';
import { boxOf } from '#runtime/ui/boxes.ts';
import { ComboBoxString } from '#runtime/ui/combo-box.ts';
import { Image, ProgressBar, TextBlock } from '#runtime/ui/controls.ts';
import { Button, CheckBox, FIELD_PADDING, KNOB, Slider, type EditableTextBox } from '#runtime/ui/input-controls.ts';
import { Border } from '#runtime/ui/layer-panels.ts';
import type { Brush } from '#runtime/ui/style-types.ts';
import type { Widget } from '#runtime/ui/widget.ts';
import { cssColor } from '../css-color.ts';
import { brushStyle, fontStyle, tinted } from './paint.ts';
import { boxStyle, px, type Part, type Settings } from './parts.ts';

export interface Look {
  readonly parts: readonly Part[];
  /** Those of the widget's own element, which tell a screen reader what it is. */
  readonly attributes?: Settings;
}

const SLIDER_BAR = 8;

const filled = (color: Color, tint: Color): Settings => ({ 'background-color': cssColor(tinted(color, tint)) });

export function lookOf(widget: Widget, size: Vector2D, tint: Color): Look {
  const painted = (brush: Brush, color: Color): Part[] => [
    { className: 'game-brush', style: brushStyle(widget.world.program, brush, tinted(color, tint)) },
  ];
  if (widget instanceof TextBlock) return textLook(widget, size, tint);
  if (widget instanceof Image) return { parts: painted(widget.Brush, widget.ColorAndOpacity) };
  if (widget instanceof Border) return { parts: painted(widget.Brush, widget.BrushColor) };
  if (widget instanceof Button) {
    const state = widget.pressed ? 'Pressed' : widget.hovered ? 'Hovered' : 'Normal';
    return { parts: painted(widget.Style[state], widget.BackgroundColor), attributes: { role: 'button' } };
  }
  if (widget instanceof ProgressBar) return progressLook(widget, tint);
  if (widget instanceof Slider) return sliderLook(widget, size, tint);
  if (widget instanceof CheckBox) return checkBoxLook(widget, size, tint);
  if (widget instanceof ComboBoxString) {
    return {
      parts: [{ className: 'game-field game-combo', style: fieldStyle(widget, tint), text: widget.SelectedOption }],
      attributes: { role: 'combobox', 'aria-label': widget.name, 'aria-expanded': `${widget.isOpen}` },
    };
  }
  const thumb = widget instanceof ScrollBox && widget.thumbAt(size);
  return { parts: thumb ? [{ className: 'game-thumb', style: boxStyle(thumb) }] : [] };
}

export function fieldStyle(field: EditableTextBox | ComboBoxString, tint: Color): Settings {
  return {
    ...fontStyle(field.Font, tinted(field.ForegroundColor, tint)),
    ...filled(field.BackgroundColor, tint),
    'padding-inline': px(FIELD_PADDING.X),
  };
}

function textLook(block: TextBlock, size: Vector2D, tint: Color): Look {
  const { Font, ColorAndOpacity, Justification, ShadowOffset, ShadowColorAndOpacity: shadow } = block;
  const side = Justification.toLowerCase();
  const color = tinted(ColorAndOpacity, tint);
  const shade = cssColor({ ...shadow, A: shadow.A * color.A });
  const style = {
    ...fontStyle(Font, color),
    'text-align': side,
    'justify-content': side,
    'text-shadow': shadow.A > 0 ? `${px(ShadowOffset.X)} ${px(ShadowOffset.Y)} ${shade}` : undefined,
  };
  return { parts: [{ className: 'game-text', style, text: block.linesAt(size.X).join('\n') }] };
}

function progressLook(bar: ProgressBar, tint: Color): Look {
  const percent = 100 * saturate(bar.Percent || 0);
  const rest = 100 - percent;
  const empty = {
    LeftToRight: `0 ${rest}% 0 0`,
    RightToLeft: `0 0 0 ${rest}%`,
    FillFromCenter: `0 ${rest / 2}%`,
    TopToBottom: `0 0 ${rest}% 0`,
    BottomToTop: `${rest}% 0 0 0`,
  }[bar.BarFillType];
  return {
    parts: [
      { className: 'game-bar', style: filled(bar.BackgroundColor, tint) },
      { className: 'game-bar', style: { ...filled(bar.FillColorAndOpacity, tint), 'clip-path': `inset(${empty})` } },
    ],
    attributes: { role: 'progressbar', 'aria-label': bar.name, 'aria-valuenow': `${Math.round(percent)}` },
  };
}

function sliderLook(slider: Slider, size: Vector2D, tint: Color): Look {
  const { axis, fraction, name, Value, MinValue, MaxValue } = slider;
  const centred = (start: number, length: number, thickness: number): Settings =>
    boxStyle(boxOf((along) => (along === axis ? [start, length] : [(size[along] - thickness) / 2, thickness])));
  const handle = centred((axis === 'X' ? fraction : 1 - fraction) * (size[axis] - KNOB), KNOB, KNOB);
  return {
    parts: [
      {
        className: 'game-bar',
        style: { ...centred(0, size[axis], SLIDER_BAR), ...filled(slider.SliderBarColor, tint) },
      },
      { className: 'game-handle', style: { ...handle, ...filled(slider.SliderHandleColor, tint) } },
    ],
    attributes: {
      role: 'slider',
      'aria-label': name,
      'aria-valuenow': `${Value}`,
      'aria-valuemin': `${MinValue}`,
      'aria-valuemax': `${MaxValue}`,
    },
  };
}

function checkBoxLook({ CheckedState, CheckedColor }: CheckBox, size: Vector2D, tint: Color): Look {
  const square = boxStyle({ at: { X: 0, Y: (size.Y - KNOB) / 2 }, size: { X: KNOB, Y: KNOB } });
  const style = { ...square, ...(CheckedState !== 'Unchecked' && filled(CheckedColor, tint)) };
  const checked = { Unchecked: 'false', Checked: 'true', Undetermined: 'mixed' }[CheckedState];
  return {
    parts: [{ className: 'game-check', style, attributes: { 'data-checked': checked } }],
    attributes: { role: 'checkbox', 'aria-checked': checked },
  };
}
