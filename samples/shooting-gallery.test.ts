import { expect, test } from 'vitest';
import { play } from '#nodes/testing.ts';
import { addVectors } from '#runtime/math/vector.ts';
import { DEFAULT_VIEWPORT } from '#runtime/input/state.ts';
import { project as toScreen } from '#runtime/world/view.ts';
import { loadSample } from './testing.ts';

const { project } = loadSample('shooting-gallery');
const ROUND_FRAMES = 45 * 60;

async function gallery() {
  const { world, prints, problems } = await play(project, { seed: 3 });
  const hud = (control) => world.widgets[0].get(control);
  const all = (className) => [...world.actors].filter((actor) => actor.isA(className));
  const wait = (frames) => Array.from({ length: frames }, () => world.step());
  const click = (cursor) =>
    world.step({ cursor, keys: [true, false].map((down) => ({ key: 'LeftMouseButton', down })) });

  /** Waits for a target of this worth to come into the open. */
  function nextTarget(points) {
    for (wait(15); world.frame < ROUND_FRAMES; world.step()) {
      const found = all('BP_Target').find(
        (target) => target.get('Points') === points && Math.abs(target.root.worldLocation.Y) < 300,
      );
      if (found) return found;
    }
    throw new Error(`No target worth ${points} came.`);
  }

  function shoot(target, above = 0) {
    const point = addVectors(target.get('Bullseye').worldLocation, { X: 0, Y: 0, Z: above });
    click(toScreen(world.view, DEFAULT_VIEWPORT, point));
  }

  return { world, prints, problems, hud, all, wait, click, nextTarget, shoot };
}

test('hits score by lane, bullseye and streak, and a miss ends the streak', async () => {
  const { hud, all, wait, click, nextTarget, shoot, problems } = await gallery();
  const first = nextTarget(10);
  shoot(first, 38);
  expect([hud('ScoreText').Text, first.destroyed, all('BP_Shard').length]).toEqual(['Score 10', true, 12]);
  shoot(nextTarget(20));
  expect([hud('ScoreText').Text, hud('StreakText').Text]).toEqual(['Score 90', 'Next hit ×3']);

  wait(15);
  click({ X: 5, Y: 360 });
  shoot(nextTarget(50), 30);
  wait(60);
  expect([hud('ScoreText').Text, all('BP_Shard'), problems]).toEqual(['Score 140', [], []]);
});

test('a click during the cooldown is no shot', async () => {
  const { hud, click, nextTarget, shoot } = await gallery();
  shoot(nextTarget(10));
  click({ X: 5, Y: 360 });
  expect(hud('StreakText').Text).toBe('Next hit ×2');
});

test('the round ends with the score, and Restart begins another that keeps the best', async () => {
  const { world, prints, hud, all, wait, nextTarget, shoot } = await gallery();
  shoot(nextTarget(10));
  wait(ROUND_FRAMES / 2 - world.frame);
  expect(hud('TimeBar').Percent).toBeCloseTo(0.5);
  wait(ROUND_FRAMES / 2 + 300);
  expect([prints.at(-1), hud('Result').shown, hud('TimeBar').Percent]).toEqual(['Time is up. Score: 20', true, 0]);
  expect(all('BP_Target')).toEqual([]);

  world.step({ widgetEvents: [{ control: hud('Restart').id, event: 'Click' }] });
  expect([hud('ScoreText').Text, hud('Result').shown, all('BP_Target').length]).toEqual(['Score 0', false, 3]);
  wait(ROUND_FRAMES);
  expect(hud('Result').Text).toBe('Time is up! You scored 0. Best: 20');
});
