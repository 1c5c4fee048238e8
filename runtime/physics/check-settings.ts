import { MAX_CUSTOM_OBJECT_CHANNELS, type CollisionSettings } from '../project/collision-schema.ts';
import { SETTINGS_FILE } from '../project/paths.ts';
import type { Problem } from '../project/problem.ts';
import { BUILT_IN_CHANNELS, collisionTable, CUSTOM } from './profiles.ts';

export function collisionFaults(settings: CollisionSettings = {}): string[] {
  const { channels = [], presets = [] } = settings;
  const { objectChannels, defaults } = collisionTable(settings);
  const faults = [
    ...repeated(BUILT_IN_CHANNELS, channels).map((name) => `There are two channels named ${name}.`),
    ...repeated([CUSTOM], presets).map((name) => `There are two presets named ${name}.`),
  ];
  if (channels.filter(({ kind }) => kind === 'object').length > MAX_CUSTOM_OBJECT_CHANNELS)
    faults.push(`A project can add at most ${MAX_CUSTOM_OBJECT_CHANNELS} object channels.`);
  for (const { name, objectType, responses = {} } of presets) {
    if (objectType !== undefined && !objectChannels.includes(objectType))
      faults.push(`The preset ${name} has the object type ${objectType}, which is not an object channel.`);
    for (const channel of Object.keys(responses))
      if (!defaults.has(channel)) faults.push(`The preset ${name} responds to ${channel}, which is not a channel.`);
  }
  return faults;
}

export function checkCollisionSettings(settings: CollisionSettings | undefined): Problem[] {
  return collisionFaults(settings).map((fault) => ({
    severity: 'error',
    file: SETTINGS_FILE,
    message: `${fault} Change it under Collision in Project Settings.`,
  }));
}

function repeated(builtIn: readonly string[], added: readonly { readonly name: string }[]): string[] {
  return [...builtIn, ...added.map(({ name }) => name)].filter((name, index, all) => all.indexOf(name) < index);
}
