// Turns the entries of an input script that name a control into widget events.
import { ComboBoxString } from '../ui/combo-box.ts';
import { suits, usableControls, type WidgetAction, type WidgetEvent } from '../ui/widget-events.ts';
import type { Widget } from '../ui/widget.ts';
import type { WorldObject } from '../world/world-object.ts';
import type { World } from '../world/world.ts';
import type { InputScriptEntry } from './script.ts';

const VERBS = { Click: 'clicks', Type: 'types in', Slide: 'slides', Select: 'selects in' };
const MAX_LISTED = 30;

export function widgetEventsOf({ click, type, slide, select }: InputScriptEntry, world: World): WidgetEvent[] {
  return [
    type && eventOn(world, type.control, { event: 'Type', text: type.text, commit: type.commit }),
    slide && eventOn(world, slide.control, { event: 'Slide', value: slide.value }),
    select && eventOn(world, select.control, { event: 'Select', option: select.option }),
    click === undefined ? undefined : eventOn(world, click, { event: 'Click' }),
  ].filter((event) => event !== undefined);
}

/** Each part of the path is the name or the class of the widget that holds the next. */
function isNamed(object: WorldObject | null, path: readonly string[]): boolean {
  if (path.length === 0) return true;
  return (
    !!object && [object.name, object.class.name].includes(path.at(-1)!) && isNamed(object.owner, path.slice(0, -1))
  );
}

function pathOf({ owner, name }: Widget, all: readonly Widget[]): string {
  const hasTwin = all.some((other) => other.owner !== owner && other.owner?.class === owner?.class);
  return owner ? `${hasTwin ? owner.name : owner.class.name}.${name}` : name;
}

/** On the frontmost control of that name. */
function eventOn(world: World, name: string, action: WidgetAction): WidgetEvent | undefined {
  const warn = (but: string): undefined => {
    const message = `The input script ${VERBS[action.event]} ${name} in frame ${world.frame + 1}, but ${but}.`;
    world.report({ severity: 'warning', message });
  };
  const controls = usableControls(world).filter((control) => suits(control, action));
  const found = controls.findLast((control) => isNamed(control, name.split('.')));
  if (!found) {
    const listed = controls.slice(0, MAX_LISTED).map((control) => pathOf(control, controls));
    return warn(`the controls on screen that allow this are: ${listed.join(', ') || 'none'}`);
  }
  if (action.event === 'Select' && found instanceof ComboBoxString && !found.Options.includes(action.option))
    return warn(`"${action.option}" is not among its options: ${found.Options.slice(0, MAX_LISTED).join(', ')}`);
  return { ...action, control: found.id };
}
