import { nativeClass } from '../declare/class.ts';
import { bool, float } from '../declare/pins.ts';
import { clamp, lerp } from '../math/scalar.ts';
import { MAX_VOLUME, type SoundAsset } from '../project/data-schema.ts';
import { Actor } from '../world/actor.ts';
import { destroyComponent } from '../world/added-components.ts';
import { sound } from '../world/asset-types.ts';
import { isDue } from '../world/clock.ts';
import { editable, KEPT_BY_ENGINE, SET_BY_NODE } from '../world/property-options.ts';
import { SceneComponent } from '../world/scene-component.ts';
import { makeRoomForVoice } from './state.ts';

const PITCH = { min: 0.125, max: 4 };
export const INNER_RADIUS = float(
  'InnerRadius',
  400,
  editable('Attenuation', 'It has its full volume within this many centimetres.', { min: 0 }),
);
export const FALLOFF_DISTANCE = float(
  'FalloffDistance',
  3600,
  editable('Attenuation', 'Beyond the inner radius, it fades to silence over this many centimetres.', { min: 0 }),
);

interface Fade {
  readonly from: number;
  readonly to: number;
  readonly duration: number;
  readonly stops: boolean;
  elapsed: number;
}

/** One playing of a sound. Playing it again makes another. */
export interface Voice {
  readonly startTime: number;
  /** Seconds into the sound. */
  position: number;
  /** What fades have made of the volume. */
  level: number;
  fade: Fade | null;
}

/** Graphs can give any number, and speakers take only finite ones. */
const within = (value: number, min: number, max: number): number => clamp(value || 0, min, max);

export class AudioComponent extends nativeClass('Audio', SceneComponent, {
  description: 'Plays a sound from where it is.',
  unreal: 'AudioComponent',
  category: 'Audio',
  properties: [
    sound('Sound', undefined, editable('Sound', 'The sound that it plays.', SET_BY_NODE)),
    float(
      'VolumeMultiplier',
      1,
      editable('Sound', "Multiplies the sound's own volume.", { ...SET_BY_NODE, min: 0, max: MAX_VOLUME }),
    ),
    float(
      'PitchMultiplier',
      1,
      editable('Sound', '2 is an octave higher, and twice as fast.', { ...SET_BY_NODE, ...PITCH }),
    ),
    bool(
      'IsUISound',
      false,
      editable('Sound', 'Whether it goes on while the game is paused.', { label: 'Is UI Sound' }),
    ),
    bool(
      'AllowSpatialization',
      true,
      editable('Attenuation', 'When off, it sounds the same from everywhere, as music does.'),
    ),
    INNER_RADIUS,
    FALLOFF_DISTANCE,
    bool('AutoActivate', true, editable('Activation', 'Whether it starts to play at BeginPlay.', SET_BY_NODE)),
    bool('Active', false, KEPT_BY_ENGINE),
  ],
  dispatchers: [
    { name: 'OnAudioFinished', description: 'Fires when its sound has played to the end, or has been stopped.' },
  ],
}) {
  voice: Voice | null = null;
  paused = false;
  autoDestroy = false;
  outlivesLevel = false;
  /** It stops once this is destroyed. */
  stopsWith: SceneComponent | null = null;

  get asset(): SoundAsset | undefined {
    const asset = this.world.program.assets.get(this.Sound);
    return asset?.kind === 'sound' ? asset : undefined;
  }

  /** Before distance is taken into account. */
  get volume(): number {
    return within((this.asset?.volume ?? 1) * this.VolumeMultiplier * (this.voice?.level ?? 0), 0, MAX_VOLUME);
  }

  get pitch(): number {
    return within(this.PitchMultiplier, PITCH.min, PITCH.max);
  }

  /** By Set Paused, or with the game. */
  get held(): boolean {
    return this.paused || (this.world.paused && !this.IsUISound);
  }

  override beginPlay(): void {
    if (this.AutoActivate && !this.voice) this.play();
  }

  override unregister(): void {
    this.silence();
    this.world.state.audio.finished.delete(this);
  }

  override setActive(active: boolean): void {
    if (!active) this.stop();
    else if (!this.voice) this.play();
  }

  /** A sound that is playing starts again, without On Audio Finished. */
  play(startTime = 0): void {
    const { asset } = this;
    if (!asset || this.destroyed) return;
    const { audio } = this.world.state;
    this.silence();
    audio.finished.delete(this);
    makeRoomForVoice(audio);
    const wanted = within(startTime, 0, Number.MAX_SAFE_INTEGER);
    const position = asset.looping ? wanted % asset.duration : Math.min(wanted, asset.duration);
    this.voice = { startTime: position, position, level: 1, fade: null };
    this.paused = false;
    audio.sounding.add(this);
    super.setActive(true);
  }

  stop(): void {
    if (!this.voice) return;
    this.silence();
    this.world.state.audio.finished.add(this);
  }

  setSound(name: string): void {
    this.Sound = name;
    if (!this.asset) this.stop();
    else if (this.voice) this.play();
  }

  fadeIn(duration: number, level: number, startTime: number): void {
    this.play(startTime);
    if (this.voice) this.voice.level = 0;
    this.fadeTo(level, duration, false);
  }

  fadeTo(level: number, duration: number, stops: boolean): void {
    const { voice } = this;
    if (!voice) return;
    voice.fade = { from: voice.level, to: within(level, 0, MAX_VOLUME), duration: duration || 0, stops, elapsed: 0 };
    this.advanceFade(voice, 0);
  }

  advance(seconds: number): void {
    const { voice, asset } = this;
    if (!voice || !asset || this.stopsWith?.destroyed) return this.stop();
    if (this.held) return;
    voice.position += seconds * this.pitch;
    if (asset.looping) voice.position %= asset.duration;
    else if (isDue(asset.duration, voice.position)) return this.stop();
    this.advanceFade(voice, seconds);
  }

  reportFinished(): void {
    this.broadcast('OnAudioFinished');
    if (this.autoDestroy && !this.voice) this.discard();
  }

  discard(): void {
    destroyComponent(this);
  }

  private advanceFade(voice: Voice, seconds: number): void {
    const { fade } = voice;
    if (!fade) return;
    fade.elapsed += seconds;
    const done = isDue(fade.duration, fade.elapsed);
    voice.level = done ? fade.to : lerp(fade.from, fade.to, fade.elapsed / fade.duration);
    if (!done) return;
    voice.fade = null;
    if (fade.stops) this.stop();
  }

  private silence(): void {
    this.voice = null;
    this.world.state.audio.sounding.delete(this);
    super.setActive(false);
  }
}

export class AmbientSound extends nativeClass('AmbientSound', Actor, {
  description: 'A sound that plays from a place in the level.',
  unreal: 'AmbientSound',
  category: 'Audio',
  blueprintable: true,
  components: [{ name: 'AudioComponent', type: 'Audio' }],
  root: 'AudioComponent',
}) {}
