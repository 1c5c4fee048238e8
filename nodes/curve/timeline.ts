// The Timeline node. Its component calls back into it, so it is also a set of events.
import { CURVE_TYPES } from '#runtime/curves/curve.ts';
import { timelineDirection, timelineMethod, type Timeline } from '#runtime/curves/timeline.ts';
import { declareNode, type PinSpec } from '#runtime/declare/node.ts';
import { exec, float } from '#runtime/declare/pins.ts';
import { TIMELINE_NODE, type Track } from '#runtime/project/curve-schema.ts';
import { memberNameFault } from '#runtime/project/names.ts';
import { isA } from '#runtime/symbols/members.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { timelineNamed, timelineSettings, timelineSymbol, trackSymbol } from '#runtime/symbols/timelines.ts';

const COMMANDS: Readonly<Record<string, (timeline: Timeline, newTime: number) => void>> = {
  Play: (timeline) => timeline.play(),
  PlayFromStart: (timeline) => timeline.playFromStart(),
  Stop: (timeline) => timeline.stop(),
  Reverse: (timeline) => timeline.play(true),
  ReverseFromEnd: (timeline) => timeline.reverseFromEnd(),
  SetNewTime: (timeline, newTime) => timeline.setNewTime(newTime),
};

const INPUTS = [
  exec('Play', undefined, { tooltip: 'Plays forward from where it is.' }),
  exec('PlayFromStart', undefined, { label: 'Play from Start' }),
  exec('Stop', undefined, { tooltip: 'Holds it where it is. Finished does not fire.' }),
  exec('Reverse', undefined, { tooltip: 'Plays backward from where it is.' }),
  exec('ReverseFromEnd', undefined, { label: 'Reverse from End' }),
  exec('SetNewTime', undefined, { tooltip: 'Jumps to New Time and fires Update. Event keys on the way do not fire.' }),
  float('NewTime'),
];

const OUTPUTS = [
  exec('Update', undefined, { tooltip: 'Fires in each frame while it plays, and after a jump.' }),
  exec('Finished', undefined, { tooltip: 'Fires after the last Update, in either direction.' }),
  timelineDirection('Direction'),
];

/** No track can have one of these names. */
export const TIMELINE_PINS: readonly string[] = [...INPUTS, ...OUTPUTS].map(({ name }) => name);

function trackFault({ name, type, curve }: Track, { symbols }: GraphScope): string | undefined {
  const nameFault = memberNameFault(name);
  if (nameFault) return `The track "${name}" needs another name. ${nameFault}`;
  const assets = symbols.type(CURVE_TYPES[type]);
  if (curve === undefined || (assets.kind === 'enum' && assets.entries.includes(curve))) return undefined;
  return `The track ${name} follows ${curve}, and there is no ${assets.id} of that name. Choose another curve.`;
}

export const timeline = declareNode(TIMELINE_NODE, {
  description: 'Plays curves over time, with a pin for each track. Double-click it to edit them.',
  keywords: 'animate curve keyframe',
  unreal: 'K2Node_Timeline',
  settings: timelineSettings,
  example: { name: 'Timeline', tracks: [{ name: 'Alpha', type: 'float' }] },
  shape({ name, tracks, autoplay, loop }, scope) {
    const asset = scope.owner.name;
    const pinOf = (track: Track): PinSpec => ({
      name: track.name,
      type: track.type === 'event' ? 'exec' : track.type,
      symbol: trackSymbol(asset, name, track.name),
    });
    return {
      title: name || undefined,
      subtitle: ['Timeline', autoplay && 'autoplay', loop && 'loop'].filter(Boolean).join(', '),
      style: 'timeline',
      latent: true,
      inputs: INPUTS,
      outputs: [...OUTPUTS, ...tracks.map(pinOf)],
      uses: { name: timelineSymbol(asset, name) },
      error: isA(scope.owner, 'Actor')
        ? tracks.map((track) => trackFault(track, scope)).find(Boolean)
        : 'Only the Blueprint of an actor or a level can have a timeline. Delete it, or change the parent class.',
    };
  },
  offers: ({ owner }) => (isA(owner, 'Actor') ? [{ title: 'Add Timeline', with: { name: 'Timeline' } }] : []),
  entries({ name, tracks }) {
    const namesOf = (events: boolean): string[] =>
      tracks.filter(({ type }) => (type === 'event') === events).map((track) => track.name);
    return [
      // This one only sets the data outputs, and goes on at no pin.
      { method: timelineMethod(name), pin: '', inputs: ['Direction', ...namesOf(false)] },
      ...['Update', 'Finished', ...namesOf(true)].map((pin) => ({
        method: timelineMethod(name, pin),
        pin,
        inputs: [],
      })),
    ];
  },
  lower(code, { name }) {
    const variable = timelineNamed(code.scope.owner, name);
    // A name that cannot be declared is reported with the members of the class.
    if (!variable) return;
    const command = COMMANDS[code.entry!]!;
    const newTime = code.entry === 'SetNewTime' ? code.input('NewTime') : code.constant(code.inputType('NewTime'), 0);
    const run = (component: Timeline, time: number): void => {
      if (!component.destroyed) command(component, time);
    };
    code.native(run, [code.member(variable).load(), newTime]);
  },
});
