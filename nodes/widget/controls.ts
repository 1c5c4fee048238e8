import { bool, float, target, text } from '#runtime/declare/pins.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { ProgressBar, TextBlock } from '#runtime/ui/controls.ts';
import { Widget, widgetVisibility } from '#runtime/ui/widget.ts';

export const setText = impureNode('Widget.SetText', {
  description: 'Changes what a text block says.',
  keywords: 'label',
  unreal: 'TextBlock.SetText',
  inputs: [target(TextBlock), text('InText')],
  run: (block, words) => {
    block.Text = words;
  },
});

export const setPercent = impureNode('Widget.SetPercent', {
  description: 'Fills a progress bar, from 0 for empty to 1 for full.',
  keywords: 'progress bar health',
  unreal: 'ProgressBar.SetPercent',
  inputs: [target(ProgressBar), float('InPercent')],
  run: (bar, percent) => {
    bar.Percent = percent;
  },
});

export const setVisibility = impureNode('Widget.SetVisibility', {
  description: 'Shows or hides a widget or a control, with all that it holds.',
  keywords: 'visible show hide',
  unreal: 'Widget.SetVisibility',
  inputs: [target(Widget), widgetVisibility('InVisibility')],
  run: (widget, visibility) => {
    widget.Visibility = visibility;
  },
});

export const isVisible = pureNode('Widget.IsVisible', {
  description: 'Whether the visibility of a widget or a control is Visible.',
  unreal: 'Widget.IsVisible',
  inputs: [target(Widget)],
  output: bool(),
  run: (widget) => widget.shown,
});
