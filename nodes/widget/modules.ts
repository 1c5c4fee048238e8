import * as animation from '#runtime/ui/animation.ts';
import * as boxPanels from '#runtime/ui/box-panels.ts';
import * as canvasPanel from '#runtime/ui/canvas-panel.ts';
import * as comboBox from '#runtime/ui/combo-box.ts';
import * as controls from '#runtime/ui/controls.ts';
import * as gridPanels from '#runtime/ui/grid-panels.ts';
import * as inputControls from '#runtime/ui/input-controls.ts';
import * as layerPanels from '#runtime/ui/layer-panels.ts';
import * as panel from '#runtime/ui/panel.ts';
import * as slots from '#runtime/ui/slots.ts';
import * as styleTypes from '#runtime/ui/style-types.ts';
import * as userWidget from '#runtime/ui/user-widget.ts';
import * as widgetComponent from '#runtime/ui/widget-component.ts';
import * as widget from '#runtime/ui/widget.ts';
import * as animationNodes from './animation.ts';
import * as controlNodes from './controls.ts';
import * as hudNodes from './hud.ts';
import * as panelNodes from './panels.ts';
import * as slotNodes from './slots.ts';
import * as userWidgetNodes from './user-widget.ts';
import * as widgetNodes from './widget.ts';

export const widgetModules: readonly object[] = [
  animation,
  boxPanels,
  canvasPanel,
  comboBox,
  controls,
  gridPanels,
  inputControls,
  layerPanels,
  panel,
  slots,
  styleTypes,
  userWidget,
  widgetComponent,
  widget,
  animationNodes,
  controlNodes,
  hudNodes,
  panelNodes,
  slotNodes,
  userWidgetNodes,
  widgetNodes,
];
