import * as controls from '#runtime/ui/controls.ts';
import * as userWidget from '#runtime/ui/user-widget.ts';
import * as widget from '#runtime/ui/widget.ts';
import * as controlNodes from './controls.ts';
import * as userWidgetNodes from './user-widget.ts';

export const widgetModules: readonly object[] = [controls, userWidget, widget, controlNodes, userWidgetNodes];
