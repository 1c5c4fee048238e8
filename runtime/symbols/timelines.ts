// Each Timeline node declares a component of its class, so its tracks go wherever the node goes.
import { readSettings, setting, type SettingValues } from '../declare/settings.ts';
import { TIMELINE_NODE } from '../project/curve-schema.ts';
import { graphsOf, sortedEntries } from '../project/lookup.ts';
import { memberNameFault } from '../project/names.ts';
import type { MemberContext } from './class-members.ts';
import type { ClassAsset, OpenClass } from './hierarchy.ts';
import { isA, type ClassInfo, type SymbolRef, type VariableInfo } from './members.ts';

export const TIMELINE_CLASS = 'TimelineComponent';

export const timelineSettings = {
  name: setting.symbol(),
  length: setting.number(5, 'Seconds from its start to its end.', 0),
  useLastKeyframe: setting.flag(false, 'Ends at the last key of any track, whatever its length.'),
  autoplay: setting.flag(false, 'Starts when its actor begins play.'),
  loop: setting.flag(false, 'Starts again at its end, and never finishes.'),
  ignoreTimeDilation: setting.flag(false, 'Keeps its speed when the game or its actor is slowed down or sped up.'),
  tracks: setting.tracks(),
};

export type TimelineSettings = SettingValues<typeof timelineSettings>;

/** The read-only variable that holds a timeline's component. */
export interface TimelineVariable extends VariableInfo {
  readonly timeline: TimelineSettings;
  /** Where its node is. */
  readonly graph: string;
  readonly node: string;
}

export function timelineSymbol(asset: string, name: string): SymbolRef {
  return { kind: 'component', asset, name };
}

export function trackSymbol(asset: string, timeline: string, name: string): SymbolRef {
  return { kind: 'output', asset, within: timeline, name };
}

export function timelineNamed(info: ClassInfo | undefined, name: string): TimelineVariable | undefined {
  const variable = info?.variables.get(name);
  return variable && 'timeline' in variable ? (variable as TimelineVariable) : undefined;
}

const lists = new WeakMap<ClassInfo, readonly TimelineVariable[]>();

/** Inherited ones too. */
export function timelinesOf(info: ClassInfo): readonly TimelineVariable[] {
  let list = lists.get(info);
  if (!list) lists.set(info, (list = [...info.variables.keys()].flatMap((name) => timelineNamed(info, name) ?? [])));
  return list;
}

export function addTimelines(info: OpenClass, asset: ClassAsset, { types, problems, listNodes }: MemberContext): void {
  if (!isA(info, 'Actor')) return;
  for (const [graph, stored] of sortedEntries(graphsOf(asset))) {
    const { ids, nodes } = listNodes(stored);
    for (const node of ids.filter((_, i) => nodes[i]!.type === TIMELINE_NODE)) {
      const timeline = readSettings(timelineSettings, stored.nodes![node]!.with).values as TimelineSettings;
      const { name } = timeline;
      const fault = memberNameFault(name) ?? clashFault(info, name);
      if (fault) {
        problems.push({ severity: 'error', asset: info.name, graph, node, message: fault });
        continue;
      }
      const variable: TimelineVariable = {
        name,
        type: types.resolve(TIMELINE_CLASS),
        owner: info,
        origin: 'component',
        spec: { name, type: TIMELINE_CLASS, readOnly: true, category: 'Components' },
        symbol: timelineSymbol(info.name, name),
        timeline,
        graph,
        node,
      };
      info.variables.set(name, variable);
    }
  }
}

function clashFault(info: ClassInfo, name: string): string | undefined {
  const variable = info.variables.get(name);
  const other = (variable?.origin === 'property' ? undefined : variable) ?? info.dispatchers.get(name);
  return other && `${other.owner.name} already has a member named ${name}. Rename one.`;
}
