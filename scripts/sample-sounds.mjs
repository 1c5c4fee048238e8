// Synthesises the sounds of the first-person sample: node scripts/sample-sounds.mjs
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './processes.mjs';
import { SAMPLE_RATE, tone, wavOf } from './wav.mjs';

/** The same on every run, so that the files do not change. */
let seed = 1;
const noise = () => (seed = (seed * 16_807) % 2_147_483_647) / 2 ** 30 - 1;

/** Rises at `start` within two milliseconds, and dies away. */
const struck = (time, start, decay) =>
  time < start ? 0 : Math.min((time - start) / 0.002, 1) * Math.exp((start - time) / decay);
const click = (time, start, hertz) => struck(time, start, 0.014) * (0.35 * noise() + 0.3 * tone(hertz, time));
const bell = (time, start, hertz) =>
  struck(time, start, 0.06) * (0.35 * tone(hertz, time) + 0.1 * tone(2 * hertz, time));
/** A thump that drops in pitch, under a puff of air. */
const shot = (time) =>
  0.6 * struck(time, 0, 0.05) * Math.sin(2 * Math.PI * (70 * time + 14 * (1 - Math.exp(-time / 0.025)))) +
  0.35 * struck(time, 0, 0.02) * noise();

const SOUNDS = [
  ['Weapon/SW_Shot', 0.3, shot],
  ['Weapon/SW_Reload', 0.55, (time) => click(time, 0, 900) + click(time, 0.33, 600) + click(time, 0.43, 1400)],
  ['Props/SW_Pickup', 0.45, (time) => bell(time, 0, 659) + bell(time, 0.06, 880) + bell(time, 0.12, 1319)],
];

for (const [name, seconds, wave] of SOUNDS) {
  const samples = Array.from({ length: Math.round(seconds * SAMPLE_RATE) }, (_, i) => wave(i / SAMPLE_RATE));
  writeFileSync(join(root, 'samples/first-person/content', `${name}.wav`), wavOf(samples));
}
