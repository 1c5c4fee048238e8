import { NO_ASSET } from '#runtime/declare/asset-type.ts';
import { bool, float, int, string, target } from '#runtime/declare/pins.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { ComboBoxString } from '#runtime/ui/combo-box.ts';
import { Image, ProgressBar, Spacer, TextBlock } from '#runtime/ui/controls.ts';
import { Button, CheckBox, EditableTextBox, Slider } from '#runtime/ui/input-controls.ts';
import { texture } from '#runtime/world/asset-types.ts';
import { getters, member, setters } from './property-nodes.ts';

export const properties = [
  ...setters(TextBlock, {
    Text: 'InText',
    ColorAndOpacity: 'InColorAndOpacity',
    Font: 'InFontInfo',
    ShadowOffset: 'InShadowOffset',
    ShadowColorAndOpacity: 'InShadowColorAndOpacity',
    Justification: 'InJustification',
    AutoWrapText: 'InAutoTextWrap',
  }),
  ...getters(TextBlock, 'Text'),
  ...setters(Image, { Brush: 'InBrush', ColorAndOpacity: 'InColorAndOpacity' }),
  ...setters(ProgressBar, { Percent: 'InPercent', FillColorAndOpacity: 'InColor' }),
  ...setters(Spacer, { Size: 'InSize' }),
  ...setters(Button, { BackgroundColor: 'InBackgroundColor', ColorAndOpacity: 'InColorAndOpacity', Style: 'InStyle' }),
  ...setters(CheckBox, { CheckedState: 'InCheckedState' }),
  ...getters(CheckBox, 'CheckedState'),
  ...setters(Slider, {
    Value: 'InValue',
    MinValue: 'InValue',
    MaxValue: 'InValue',
    StepSize: 'InValue',
    SliderBarColor: 'InValue',
    SliderHandleColor: 'InValue',
  }),
  ...getters(Slider, 'Value'),
  ...setters(EditableTextBox, { Text: 'InText', HintText: 'InText', IsReadOnly: 'ReadOnly', IsPassword: 'IsPassword' }),
  ...getters(EditableTextBox, 'Text'),
  ...getters(ComboBoxString, 'SelectedOption'),
];

export const opacities = [TextBlock, Image].map((owner) =>
  impureNode(`${owner.declaration.name}.SetOpacity`, {
    ...member(owner, 'SetOpacity', 'Changes the alpha of its colour, from 0, unseen, to 1, solid.'),
    inputs: [target<TextBlock | Image>(owner), float('InOpacity', 1)],
    run: (widget, A) => widget.setProperty('ColorAndOpacity', { ...widget.ColorAndOpacity, A }),
  }),
);

export const setBrushFromTexture = impureNode('Image.SetBrushFromTexture', {
  ...member(Image, 'SetBrushFromTexture', 'Shows a texture. With Match Size, the image asks for the size of it.'),
  title: 'Set Brush from Texture',
  inputs: [target(Image), texture('Texture', NO_ASSET), bool('MatchSize')],
  run: (image, name, matchSize, { world }) => {
    const asset = world.program.assets.get(name);
    const size = matchSize && asset?.kind === 'texture' ? { X: asset.width, Y: asset.height } : image.Brush.ImageSize;
    image.setProperty('Brush', { ...image.Brush, Image: name, ImageSize: size });
  },
});

export const isPressed = pureNode('Button.IsPressed', {
  ...member(Button, 'IsPressed', 'Whether the player is holding the button down.'),
  inputs: [target(Button)],
  output: bool(),
  run: (button) => button.pressed,
});

export const isChecked = pureNode('CheckBox.IsChecked', {
  ...member(CheckBox, 'IsChecked', 'Whether the box is ticked.'),
  inputs: [target(CheckBox)],
  output: bool(),
  run: (box) => box.CheckedState === 'Checked',
});

export const setIsChecked = impureNode('CheckBox.SetIsChecked', {
  ...member(CheckBox, 'SetIsChecked', 'Ticks or clears the box. On Check State Changed does not fire.'),
  inputs: [target(CheckBox), bool('InIsChecked')],
  run: (box, checked) => box.setProperty('CheckedState', checked ? 'Checked' : 'Unchecked'),
});

export const getNormalizedValue = pureNode('Slider.GetNormalizedValue', {
  ...member(Slider, 'GetNormalizedValue', 'Where the handle is, from 0 at Min Value to 1 at Max Value.'),
  inputs: [target(Slider)],
  output: float(),
  run: (slider) => slider.fraction,
});

const COMBO = target<ComboBoxString>(ComboBoxString);

export const addOption = impureNode('ComboBoxString.AddOption', {
  ...member(ComboBoxString, 'AddOption', 'Adds an option at the end of the list.'),
  inputs: [COMBO, string('Option')],
  run: (combo, option) => {
    combo.Options.push(option);
    combo.changed();
  },
});

export const removeOption = impureNode('ComboBoxString.RemoveOption', {
  ...member(ComboBoxString, 'RemoveOption', 'Removes an option, and gives whether there was one.'),
  inputs: [COMBO, string('Option')],
  output: bool(),
  run: (combo, option, call) => {
    call.spend(combo.Options.length);
    const index = combo.Options.indexOf(option);
    if (index >= 0) combo.setProperty('Options', combo.Options.toSpliced(index, 1));
    if (combo.selectedIndex < 0) combo.select('', 'Direct');
    return index >= 0;
  },
});

export const clearOptions = impureNode('ComboBoxString.ClearOptions', {
  ...member(ComboBoxString, 'ClearOptions', 'Removes every option, and the selection.'),
  inputs: [COMBO],
  run: (combo) => {
    combo.setProperty('Options', []);
    combo.select('', 'Direct');
  },
});

export const clearSelection = impureNode('ComboBoxString.ClearSelection', {
  ...member(ComboBoxString, 'ClearSelection', 'Leaves no option selected.'),
  inputs: [COMBO],
  run: (combo) => combo.select('', 'Direct'),
});

export const setSelectedOption = impureNode('ComboBoxString.SetSelectedOption', {
  ...member(ComboBoxString, 'SetSelectedOption', 'Selects an option, if the list has it.'),
  inputs: [COMBO, string('Option')],
  run: (combo, option) => combo.select(option, 'Direct'),
});

export const setSelectedIndex = impureNode('ComboBoxString.SetSelectedIndex', {
  ...member(ComboBoxString, 'SetSelectedIndex', 'Selects the option at an index, if there is one.'),
  inputs: [COMBO, int('Index')],
  run: (combo, index) => combo.select(combo.Options[index] ?? combo.SelectedOption, 'Direct'),
});

export const getSelectedIndex = pureNode('ComboBoxString.GetSelectedIndex', {
  ...member(ComboBoxString, 'GetSelectedIndex', 'The index of the selected option, or -1.'),
  inputs: [COMBO],
  output: int(),
  run: (combo) => combo.selectedIndex,
});

export const findOptionIndex = pureNode('ComboBoxString.FindOptionIndex', {
  ...member(ComboBoxString, 'FindOptionIndex', 'The index of an option, or -1.'),
  inputs: [COMBO, string('Option')],
  output: int(),
  run: (combo, option) => combo.Options.indexOf(option),
});

export const getOptionAtIndex = pureNode('ComboBoxString.GetOptionAtIndex', {
  ...member(ComboBoxString, 'GetOptionAtIndex', 'The option at an index, or an empty string.'),
  inputs: [COMBO, int('Index')],
  output: string(),
  run: (combo, index) => combo.Options[index] ?? '',
});

export const getOptionCount = pureNode('ComboBoxString.GetOptionCount', {
  ...member(ComboBoxString, 'GetOptionCount', 'How many options there are.'),
  inputs: [COMBO],
  output: int(),
  run: (combo) => combo.Options.length,
});
