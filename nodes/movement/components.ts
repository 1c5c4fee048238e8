import type { NodeDeclaration } from '#runtime/declare/node.ts';
import { bool, float, objectOf, rotator, target, vector } from '#runtime/declare/pins.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { Pawn } from '#runtime/framework/pawn.ts';
import { rotateVector } from '#runtime/math/rotator.ts';
import { MovementComponent, movementOf, PawnMovementComponent } from '#runtime/movement/movement-component.ts';
import { ProjectileMovement } from '#runtime/movement/projectile-movement.ts';
import { SpringArm } from '#runtime/movement/spring-arm.ts';
import { hitResult } from '#runtime/physics/trace.ts';

const category = 'Components|Movement';

export const getMovementComponent = pureNode('Pawn.GetMovementComponent', {
  description: "The pawn's movement component, or None.",
  unreal: 'Pawn.GetMovementComponent',
  inputs: [target(Pawn)],
  output: objectOf(PawnMovementComponent)(),
  run: (pawn) => movementOf(pawn),
});

export const stopMovementImmediately = impureNode('Movement.StopMovementImmediately', {
  category,
  description: 'Sets the velocity to zero. Input and gravity go on acting.',
  unreal: 'MovementComponent.StopMovementImmediately',
  inputs: [target(MovementComponent)],
  run: (movement) => movement.stopImmediately(),
});

export const getMaxSpeed = pureNode('Movement.GetMaxSpeed', {
  category,
  description: 'The top speed in the present movement mode.',
  unreal: 'MovementComponent.GetMaxSpeed',
  inputs: [target(MovementComponent)],
  output: float(),
  run: (movement) => movement.maxSpeed,
});

function question(
  name: string,
  state: 'falling' | 'flying' | 'onGround' | 'crouching',
  description: string,
): NodeDeclaration {
  return pureNode(`Movement.${name}`, {
    category,
    description,
    unreal: [`NavMovementComponent.${name}`, `NavMovementInterface.${name}`],
    inputs: [target(PawnMovementComponent)],
    output: bool(),
    run: (movement) => movement[state],
  });
}

export const questions = [
  question('IsFalling', 'falling', 'Whether the pawn is in the air under gravity, rising or dropping.'),
  question('IsFlying', 'flying', 'Whether the pawn is flying.'),
  question('IsMovingOnGround', 'onGround', 'Whether the pawn is on the ground, even at a standstill.'),
  question('IsCrouching', 'crouching', 'Whether the pawn is crouched.'),
];

export const setVelocityInLocalSpace = impureNode('Projectile.SetVelocityInLocalSpace', {
  category,
  description: "Sets a projectile's velocity along its actor's own axes.",
  unreal: 'ProjectileMovementComponent.SetVelocityInLocalSpace',
  inputs: [target(ProjectileMovement), vector('NewVelocity')],
  run(movement, velocity) {
    if (movement.actor) movement.setProperty('Velocity', rotateVector(movement.actor.root.worldRotation, velocity));
  },
});

export const stopSimulating = impureNode('Projectile.StopSimulating', {
  category,
  description: 'Stops a projectile where it is, and fires On Projectile Stop.',
  unreal: 'ProjectileMovementComponent.StopSimulating',
  inputs: [target(ProjectileMovement), hitResult('HitResult')],
  run: (movement, hit) => movement.stop(hit),
});

export const getTargetRotation = pureNode('SpringArm.GetTargetRotation', {
  description: 'The rotation that the arm is turning to, before any lag.',
  unreal: 'SpringArmComponent.GetTargetRotation',
  inputs: [target(SpringArm)],
  output: rotator(),
  run: (arm) => arm.targetRotation,
});

export const isCollisionFixApplied = pureNode('SpringArm.IsCollisionFixApplied', {
  description: 'Whether something in the way has shortened the arm.',
  unreal: 'SpringArmComponent.IsCollisionFixApplied',
  inputs: [target(SpringArm)],
  output: bool(),
  run: (arm) => arm.reach < 1,
});
