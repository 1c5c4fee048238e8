// Edits of the project setting `collision`. To rename, use `renameSymbol` with `channelSymbol` or `presetSymbol`.
import { collisionFaults } from '#runtime/physics/check-settings.ts';
import { collisionTable, type Collision, type Response } from '#runtime/physics/profiles.ts';
import type { CollisionSettings, CustomChannel } from '#runtime/project/collision-schema.ts';
import { SETTINGS_FILE } from '#runtime/project/paths.ts';
import { assignOrRemove, refuse, removeIfEmpty, type Edit } from '../edit.ts';
import { requireFreeName } from '../members/member-names.ts';

function collisionEdit(label: string, changesTo: (old: CollisionSettings) => CollisionSettings): Edit {
  return {
    label,
    place: { file: SETTINGS_FILE },
    change(draft, { collision: old = {} }) {
      const changes = changesTo(old);
      const [faults, known] = [collisionFaults({ ...old, ...changes }), collisionFaults(old)];
      if (faults.length > known.length) refuse(faults.find((fault) => !known.includes(fault)) ?? faults[0]!);
      const collision = (draft.collision ??= {});
      assignOrRemove(collision, changes);
      removeIfEmpty(collision, 'channels');
      removeIfEmpty(collision, 'presets');
      removeIfEmpty(draft, 'collision');
    },
  };
}

export function addChannel(name: string, kind: CustomChannel['kind']): Edit {
  return collisionEdit('Add Channel', (old) => {
    requireFreeName(name, [...collisionTable(old).defaults.keys()]);
    return { channels: [...(old.channels ?? []), { name, kind }] };
  });
}

export function setDefaultResponse(name: string, response: Response): Edit {
  const changed = ({ response: _, ...rest }: CustomChannel): CustomChannel =>
    response === 'Block' ? rest : { ...rest, response };
  return collisionEdit('Change Default Response', ({ channels = [] }) => ({
    channels: channels.map((channel) => (channel.name === name ? changed(channel) : channel)),
  }));
}

/** Pins and components that name it are left as they are, and show errors. */
export function removeChannel(name: string): Edit {
  return collisionEdit(`Delete ${name}`, ({ channels = [], presets = [] }) => {
    const user = presets.find(({ objectType }) => objectType === name);
    if (user) refuse(`${name} is the object type of the preset ${user.name}. Give that preset another first.`);
    return {
      channels: channels.filter((channel) => channel.name !== name),
      presets: presets.map(({ responses = {}, ...rest }) => {
        const kept = Object.entries(responses).filter(([channel]) => channel !== name);
        return kept.length > 0 ? { ...rest, responses: Object.fromEntries(kept) } : rest;
      }),
    };
  });
}

export function addPreset(name: string): Edit {
  return collisionEdit('Add Preset', (old) => {
    requireFreeName(name, [...collisionTable(old).presets.keys()]);
    return { presets: [...(old.presets ?? []), { name }] };
  });
}

/** Stores only what differs from the built-in preset of that name, or else from a new preset. */
export function setPreset(name: string, { enabled, objectType, responses }: Collision): Edit {
  return collisionEdit(`Change ${name}`, ({ channels, presets = [] }) => {
    const base = collisionTable({ channels, presets: [{ name }] }).presets.get(name)!;
    const changed = differingResponses(responses, base.responses);
    const preset = {
      name,
      ...(enabled !== base.enabled && { enabled }),
      ...(objectType !== base.objectType && { objectType }),
      ...(changed && { responses: changed }),
    };
    const index = presets.findIndex((other) => other.name === name);
    return { presets: index < 0 ? [...presets, preset] : presets.with(index, preset) };
  });
}

/** For a built-in preset, this takes back the project's changes to it. */
export function removePreset(name: string): Edit {
  return collisionEdit(`Delete ${name}`, ({ presets = [] }) => ({
    presets: presets.filter((preset) => preset.name !== name),
  }));
}

export function differingResponses(
  responses: Collision['responses'],
  base: Collision['responses'],
): Record<string, Response> | undefined {
  const differing = [...responses].filter(([channel, response]) => base.has(channel) && base.get(channel) !== response);
  return differing.length > 0 ? Object.fromEntries(differing) : undefined;
}
