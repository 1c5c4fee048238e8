import { BUILT_IN_PRESETS } from '#runtime/physics/profiles.ts';
import type { CollisionSettings } from '#runtime/project/collision-schema.ts';
import { channelSymbol, presetSymbol } from '../collision/collision-symbols.ts';
import type { Site } from './mentions.ts';

/** `site` is the project's `collision`. */
export function findInCollisionSettings(site: Site, { channels, presets }: CollisionSettings = {}): void {
  channels?.forEach(({ name }, i) => site.at('channels', i, 'name').declaration(channelSymbol(name)));
  presets?.forEach(({ name, objectType, responses = {} }, i) => {
    const preset = site.at('presets', i);
    if (!BUILT_IN_PRESETS.includes(name)) preset.at('name').declaration(presetSymbol(name));
    if (objectType !== undefined) preset.at('objectType').symbol(channelSymbol(objectType));
    // The responses to a channel are a part of it: they are renamed and deleted with it, and do not count as uses.
    for (const channel of Object.keys(responses))
      preset.at('responses', channel).declaration(channelSymbol(channel), 'key');
  });
}
