import { bool, objectOf, rotator, target } from '#runtime/declare/pins.ts';
import { eventNode, impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { Controller } from '#runtime/framework/controller.ts';
import { Pawn } from '#runtime/framework/pawn.ts';
import { isValid } from '#runtime/world/world-object.ts';

export const possess = impureNode('Controller.Possess', {
  description: 'Takes control of a pawn, and lets go of the last. A player then sees through it and sends it input.',
  unreal: 'Controller.Possess',
  inputs: [target(Controller), objectOf(Pawn)('InPawn')],
  run: (controller, pawn, call) => {
    if (isValid(pawn)) controller.possess(pawn);
    else call.warn('Nothing was possessed, since In Pawn is None. Wire a pawn in, or use Un Possess.');
  },
});

export const unpossess = impureNode('Controller.UnPossess', {
  description: 'Lets go of the pawn.',
  keywords: 'unpossess release',
  unreal: 'Controller.UnPossess',
  inputs: [target(Controller)],
  run: (controller) => controller.unpossess(),
});

export const getPawn = pureNode('Controller.GetControlledPawn', {
  description: 'The pawn that a controller possesses, or None.',
  unreal: 'Controller.K2_GetPawn',
  inputs: [target(Controller)],
  output: objectOf(Pawn)(),
  run: (controller) => controller.pawn,
});

export const getControlRotation = pureNode('Controller.GetControlRotation', {
  description: 'The way that a controller aims, which its pawn and camera may follow.',
  unreal: 'Controller.GetControlRotation',
  inputs: [target(Controller)],
  output: rotator(),
  run: (controller) => controller.controlRotation,
});

export const setControlRotation = impureNode('Controller.SetControlRotation', {
  description: 'Sets the way that a controller aims.',
  unreal: 'Controller.SetControlRotation',
  inputs: [target(Controller), rotator('NewRotation')],
  run: (controller, rotation) => controller.setControlRotation(rotation),
});

export const isPlayerController = pureNode('Controller.IsPlayerController', {
  description: 'Whether a controller stands for a player, and not for an AI.',
  unreal: 'Controller.IsPlayerController',
  inputs: [target(Controller)],
  output: bool(),
  run: (controller) => controller.isA('PlayerController'),
});

export const ignoring = (['Move', 'Look'] as const).flatMap((kind) => {
  const count = `ignore${kind}Input` as const;
  const input = kind === 'Move' ? 'Add Movement Input' : 'yaw, pitch and roll input';
  return [
    impureNode(`Controller.SetIgnore${kind}Input`, {
      description: `Makes ${input} do nothing. Each call with true needs one with false to undo it.`,
      keywords: 'freeze lock disable',
      unreal: `Controller.SetIgnore${kind}Input`,
      inputs: [target(Controller), bool(`New${kind}Input`)],
      run: (controller, ignore) => {
        controller[count] = Math.max(controller[count] + (ignore ? 1 : -1), 0);
      },
    }),
    impureNode(`Controller.ResetIgnore${kind}Input`, {
      description: `Undoes every Set Ignore ${kind} Input.`,
      unreal: `Controller.ResetIgnore${kind}Input`,
      inputs: [target(Controller)],
      run: (controller) => {
        controller[count] = 0;
      },
    }),
    pureNode(`Controller.Is${kind}InputIgnored`, {
      description: `Whether Set Ignore ${kind} Input is in force.`,
      unreal: `Controller.Is${kind}InputIgnored`,
      inputs: [target(Controller)],
      output: bool(),
      run: (controller) => controller[count] > 0,
    }),
  ];
});

export const onPossess = eventNode('Event.OnPossess', {
  title: 'Event On Possess',
  description: 'Fires when the controller has taken a pawn.',
  unreal: 'Controller.ReceivePossess',
  classes: ['Controller'],
  outputs: [objectOf(Pawn)('PossessedPawn')],
});

export const onUnPossess = eventNode('Event.OnUnPossess', {
  title: 'Event On UnPossess',
  description: 'Fires when the controller has let go of a pawn, or the pawn is being destroyed.',
  unreal: 'Controller.ReceiveUnPossess',
  classes: ['Controller'],
  outputs: [objectOf(Pawn)('UnpossessedPawn')],
});
