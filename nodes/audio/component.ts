import { AudioComponent } from '#runtime/audio/audio-component.ts';
import type { NodeInfo } from '#runtime/declare/node.ts';
import { bool, float, target } from '#runtime/declare/pins.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { sound } from '#runtime/world/asset-types.ts';

const TARGET = target<AudioComponent>(AudioComponent);

function about(id: string, description: string): NodeInfo {
  return { category: 'Audio|Components', description, keywords: 'audio sound music', unreal: `AudioComponent.${id}` };
}

export const play = impureNode('Audio.Play', {
  ...about('Play', "Plays an audio component's sound. One that is playing starts again."),
  inputs: [TARGET, float('StartTime')],
  run: (audio, startTime) => audio.play(startTime),
});

export const stop = impureNode('Audio.Stop', {
  ...about('Stop', 'Stops the sound. On Audio Finished fires in the next frame.'),
  inputs: [TARGET],
  run: (audio) => audio.stop(),
});

export const setPaused = impureNode('Audio.SetPaused', {
  ...about('SetPaused', 'Holds the sound where it is, or lets it go on.'),
  inputs: [TARGET, bool('Pause')],
  run: (audio, pause) => void (audio.paused = pause),
});

export const fadeIn = impureNode('Audio.FadeIn', {
  ...about('FadeIn', 'Plays the sound, rising from silence to a level.'),
  inputs: [TARGET, float('FadeInDuration'), float('FadeVolumeLevel', 1), float('StartTime')],
  run: (audio, duration, level, startTime) => audio.fadeIn(duration, level, startTime),
});

export const fadeOut = impureNode('Audio.FadeOut', {
  ...about('FadeOut', 'Fades the sound to a level, and then stops it.'),
  inputs: [TARGET, float('FadeOutDuration'), float('FadeVolumeLevel')],
  run: (audio, duration, level) => audio.fadeTo(level, duration, true),
});

export const adjustVolume = impureNode('Audio.AdjustVolume', {
  ...about('AdjustVolume', 'Fades the sound to a level, at which it plays on.'),
  inputs: [TARGET, float('AdjustVolumeDuration'), float('AdjustVolumeLevel', 1)],
  run: (audio, duration, level) => audio.fadeTo(level, duration, false),
});

export const isPlaying = pureNode('Audio.IsPlaying', {
  ...about('IsPlaying', 'Whether its sound has started and not finished. A paused sound counts.'),
  inputs: [TARGET],
  output: bool(),
  run: (audio) => audio.voice !== null,
});

export const setSound = impureNode('Audio.SetSound', {
  ...about('SetSound', 'Changes the sound. If the old one was playing, the new one starts.'),
  inputs: [TARGET, sound('NewSound')],
  run: (audio, name) => audio.setSound(name),
});

export const setVolumeMultiplier = impureNode('Audio.SetVolumeMultiplier', {
  ...about('SetVolumeMultiplier', 'Sets how loud it plays: 1 is the volume of the sound itself.'),
  inputs: [TARGET, float('NewVolumeMultiplier', 1)],
  run: (audio, volume) => void (audio.VolumeMultiplier = volume),
});

export const setPitchMultiplier = impureNode('Audio.SetPitchMultiplier', {
  ...about('SetPitchMultiplier', 'Sets how high it plays: 2 is an octave higher, and twice as fast.'),
  inputs: [TARGET, float('NewPitchMultiplier', 1)],
  run: (audio, pitch) => void (audio.PitchMultiplier = pitch),
});
