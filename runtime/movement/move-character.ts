// One move of a character, as a function of its state and its input. It changes nothing and raises no event.
import type { Vector } from '../math/types.ts';
import { UP, vectorLength, ZERO_VECTOR } from '../math/vector.ts';
import { fall, fly, glide } from './airborne.ts';
import type { Move, MoveInput, MoveResult, MoveRules, MoveState, Surroundings } from './character-move.ts';
import { escape } from './sliding.ts';
import { addScaled } from './velocity.ts';
import { walk } from './walking.ts';

export function canJump({ mode, crouched, jumpCount }: MoveState, maxCount: number): boolean {
  if (crouched) return false;
  // Walking off a ledge uses up the first jump.
  return mode === 'Walking' ? maxCount > 0 : mode === 'Falling' && Math.max(jumpCount, 1) < maxCount;
}

/** `carried` is how far its floor has taken it since the last move. */
export function moveCharacter(
  state: MoveState,
  input: MoveInput,
  rules: MoveRules,
  surroundings: Surroundings,
  seconds: number,
  carried: Vector = ZERO_VECTOR,
): MoveResult {
  const { location, velocity, mode } = state;
  const capsule = state.crouched ? rules.crouching : rules.standing;
  const move: Move = {
    rules,
    surroundings,
    capsule,
    location,
    velocity,
    mode,
    impacts: [],
    landing: null,
    floor: null,
  };
  if (mode === 'None') return { state, impacts: [], jumped: false, landing: null, floor: null };

  if (vectorLength(carried) > 0) ride(move, carried);
  escape(move);
  const crouched = changeStance(move, state.crouched, input.crouch && mode !== 'Flying');

  let { jumpCount, jumpTimeLeft } = state;
  const holding = input.jump && jumpTimeLeft > 0 && mode === 'Falling';
  const jumped = input.jump && !holding && canJump({ ...state, crouched }, rules.jumpMaxCount);
  if (jumped) {
    jumpCount = mode === 'Falling' ? Math.max(jumpCount, 1) + 1 : 1;
    jumpTimeLeft = rules.jumpMaxHoldTime;
  }
  if (jumped || holding) {
    move.velocity = { ...move.velocity, Z: Math.max(move.velocity.Z, rules.tuning.JumpZVelocity) };
    move.mode = 'Falling';
  }
  jumpTimeLeft = (jumped || holding) && jumpTimeLeft - seconds > 1e-6 ? jumpTimeLeft - seconds : 0;
  if (input.launch) [move.velocity, move.mode] = [input.launch, 'Falling'];

  if (move.mode === 'Walking') walk(move, input.direction, crouched, seconds);
  else if (move.mode === 'Falling') fall(move, input.direction, seconds);
  else fly(move, input.direction, seconds);
  if (move.mode !== 'Falling') jumpCount = jumpTimeLeft = 0;

  return {
    state: { location: move.location, velocity: move.velocity, mode: move.mode, crouched, jumpCount, jumpTimeLeft },
    impacts: move.impacts,
    jumped,
    landing: move.landing,
    floor: move.floor,
  };
}

/** A floor that has risen is already round the character's feet, so the lift is not swept. */
function ride(move: Move, carried: Vector): void {
  const { velocity } = move;
  move.location = addScaled(move.location, UP, Math.max(carried.Z, 0));
  glide(move, { ...carried, Z: Math.min(carried.Z, 0) });
  move.velocity = velocity;
}

/** Gives whether it is crouched afterwards. On the ground the feet stay in place, and in the air the centre does. */
function changeStance(move: Move, crouched: boolean, wanted: boolean): boolean {
  if (crouched === wanted) return crouched;
  const { standing, crouching } = move.rules;
  const growth = standing.halfHeight - crouching.halfHeight;
  if (wanted) {
    if (move.mode === 'Walking') move.location = addScaled(move.location, UP, -growth);
    move.capsule = crouching;
    return true;
  }
  for (const lift of move.mode === 'Walking' ? [growth] : [0, growth, -growth]) {
    const location = addScaled(move.location, UP, lift);
    if (move.surroundings.penetrations(standing, location).length > 0) continue;
    [move.location, move.capsule] = [location, standing];
    return false;
  }
  return true;
}
