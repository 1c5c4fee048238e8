// What the player does to a control by naming it. A viewport sends typing this way, and a script all of them.
import type { World } from '../world/world.ts';
import { ComboBoxString } from './combo-box.ts';
import { controlsIn, setFocus } from './focus.ts';
import { EditableTextBox, Slider } from './input-controls.ts';
import { beginPress, commitText, endPress, focusByClick } from './presses.ts';
import type { Widget } from './widget.ts';

export type WidgetAction =
  | { readonly event: 'Click' }
  /** `text` is all that the box now holds. `commit` presses Enter after it. */
  | { readonly event: 'Type'; readonly text: string; readonly commit?: boolean }
  | { readonly event: 'Slide'; readonly value: number }
  | { readonly event: 'Select'; readonly option: string };

/** `control` is its id. */
export type WidgetEvent = WidgetAction & { readonly control: number };

/** The controls that the player could use now, from back to front. */
export function usableControls(world: World): Widget[] {
  const { components, widgets } = world.state.ui;
  const roots = [...[...components].flatMap(({ widget }) => widget ?? []), ...widgets];
  return roots.flatMap(controlsIn);
}

export function suits(control: Widget, { event }: WidgetAction): boolean {
  if (event === 'Click') return control.Visibility === 'Visible' && control.lineage.every(isPointable);
  return control instanceof { Type: EditableTextBox, Slide: Slider, Select: ComboBoxString }[event];
}

const isPointable = ({ Visibility }: Widget): boolean => Visibility !== 'HitTestInvisible';

/** Ignores an event that the player could not have caused, as when the button was hidden a frame ago. */
export function deliverWidgetEvent(world: World, action: WidgetEvent): void {
  const control = usableControls(world).find(({ id }) => id === action.control);
  if (!control || !suits(control, action)) return;
  if (action.event === 'Type' && control instanceof EditableTextBox) {
    if (world.state.ui.focus !== control) setFocus(world, control, false);
    control.type(action.text);
    if (action.commit) commitText(control);
    return;
  }
  focusByClick(world, control);
  world.state.ui.openList?.close();
  beginPress(control, '');
  if (action.event === 'Slide' && control instanceof Slider) control.slideTo(action.value);
  endPress(world, action.event !== 'Slide');
  if (action.event === 'Select' && control instanceof ComboBoxString)
    control.close(control.Options.indexOf(action.option));
}
