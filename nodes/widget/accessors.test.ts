import { expect, test } from 'vitest';
import { get, node, print } from '../testing.ts';
import { on, part, showWidget, widgetBlueprint } from './testing.ts';

const RED = { R: 1, G: 0, B: 0, A: 0.5 };
const PAIR = { X: 3, Y: 4 };
const MARGIN = { Left: 1, Top: 2, Right: 3, Bottom: 4 };

const classOf = (type) => type.split('.')[0].replace(/^Widget$/, 'Button');
const withControl = (type, values, ...steps) =>
  showWidget(
    widgetBlueprint({ components: [part('It', classOf(type), undefined, values)] }, on('Construct', ...steps)),
  );

test.each([
  ['Widget.SetVisibility', { InVisibility: 'Hidden' }, { Visibility: 'Hidden' }],
  ['Widget.SetIsEnabled', { InIsEnabled: false }, { IsEnabled: false }],
  ['Widget.SetRenderOpacity', { InOpacity: 0.25 }, { RenderOpacity: 0.25 }],
  ['TextBlock.SetText', { InText: 'Hi' }, { Text: 'Hi' }],
  ['TextBlock.SetOpacity', { InOpacity: 0.25 }, { ColorAndOpacity: { R: 1, A: 0.25 } }],
  ['Image.SetColorAndOpacity', { InColorAndOpacity: RED }, { ColorAndOpacity: RED }],
  ['Image.SetOpacity', { InOpacity: 0.25 }, { ColorAndOpacity: { R: 1, A: 0.25 } }],
  ['ProgressBar.SetPercent', { InPercent: 0.75 }, { Percent: 0.75 }],
  ['ProgressBar.SetFillColorAndOpacity', { InColor: RED }, { FillColorAndOpacity: RED }],
  ['Spacer.SetSize', { InSize: PAIR }, { Size: PAIR }],
  ['Button.SetBackgroundColor', { InBackgroundColor: RED }, { BackgroundColor: RED }],
  ['CheckBox.SetCheckedState', { InCheckedState: 'Undetermined' }, { CheckedState: 'Undetermined' }],
  ['CheckBox.SetIsChecked', { InIsChecked: true }, { CheckedState: 'Checked' }],
  ['Slider.SetValue', { InValue: 0.75 }, { Value: 0.75 }],
  ['EditableTextBox.SetHintText', { InText: 'Name' }, { HintText: 'Name', Text: '' }],
  ['EditableTextBox.SetIsReadOnly', { ReadOnly: true }, { IsReadOnly: true }],
  ['EditableTextBox.SetIsPassword', { IsPassword: true }, { IsPassword: true }],
  ['UniformGridPanel.SetCellPadding', { InCellPadding: MARGIN }, { CellPadding: MARGIN }],
  ['ScrollBox.SetOrientation', { NewOrientation: 'Horizontal' }, { Orientation: 'Horizontal' }],
])('%s with %j gives %j', async (type, inputs, expected) => {
  const { widget } = await withControl(type, undefined, node(type, { Target: get('It'), ...inputs }));
  expect(widget.get('It')).toMatchObject(expected);
});

const MENU = { Options: ['Low', 'Mid', 'High'], SelectedOption: 'Mid' };

test.each([
  ['AddOption', { Option: 'Top' }, ['Low', 'Mid', 'High', 'Top'], 'Mid'],
  ['RemoveOption', { Option: 'Low' }, ['Mid', 'High'], 'Mid'],
  ['RemoveOption', { Option: 'Mid' }, ['Low', 'High'], ''],
  ['ClearOptions', {}, [], ''],
  ['ClearSelection', {}, MENU.Options, ''],
  ['SetSelectedOption', { Option: 'High' }, MENU.Options, 'High'],
  ['SetSelectedOption', { Option: 'Top' }, MENU.Options, 'Mid'],
  ['SetSelectedIndex', { Index: 0 }, MENU.Options, 'Low'],
  ['SetSelectedIndex', { Index: 3 }, MENU.Options, 'Mid'],
])('on a combo box, %s with %j leaves %j and selects "%s"', async (name, inputs, Options, SelectedOption) => {
  const type = `ComboBoxString.${name}`;
  const { widget } = await withControl(type, MENU, node(type, { Target: get('It'), ...inputs }));
  expect(widget.get('It')).toMatchObject({ Options, SelectedOption });
});

test.each([
  ['Widget.GetVisibility', { Visibility: 'Hidden' }, {}, 'Hidden'],
  ['Widget.GetIsEnabled', { IsEnabled: false }, {}, 'false'],
  ['Widget.GetRenderOpacity', { RenderOpacity: 0.25 }, {}, '0.25'],
  ['TextBlock.GetText', { Text: 'Hi' }, {}, 'Hi'],
  ['CheckBox.IsChecked', { CheckedState: 'Checked' }, {}, 'true'],
  ['CheckBox.IsChecked', { CheckedState: 'Undetermined' }, {}, 'false'],
  ['CheckBox.GetCheckedState', { CheckedState: 'Undetermined' }, {}, 'Undetermined'],
  ['Slider.GetValue', { Value: 3, MinValue: 2, MaxValue: 6 }, {}, '3.0'],
  ['Slider.GetNormalizedValue', { Value: 3, MinValue: 2, MaxValue: 6 }, {}, '0.25'],
  ['EditableTextBox.GetText', { Text: 'Ada', HintText: 'Name' }, {}, 'Ada'],
  ['ComboBoxString.GetSelectedOption', MENU, {}, 'Mid'],
  ['ComboBoxString.GetSelectedIndex', MENU, {}, '1'],
  ['ComboBoxString.GetOptionCount', MENU, {}, '3'],
  ['ComboBoxString.FindOptionIndex', MENU, { Option: 'High' }, '2'],
  ['ComboBoxString.FindOptionIndex', MENU, { Option: 'Top' }, '-1'],
  ['ComboBoxString.GetOptionAtIndex', MENU, { Index: 2 }, 'High'],
])('%s of %j with %j is %s', async (type, values, inputs, expected) => {
  const { prints } = await withControl(type, values, print(node(type, { Target: get('It'), ...inputs })));
  expect(prints).toEqual([expected]);
});
