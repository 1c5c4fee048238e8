// Every module that declares a node, class, struct or enum of the world.
import * as physicsProfiles from '#runtime/physics/profiles.ts';
import * as physicsTrace from '#runtime/physics/trace.ts';
import * as uiControls from '#runtime/ui/controls.ts';
import * as uiUserWidget from '#runtime/ui/user-widget.ts';
import * as uiWidget from '#runtime/ui/widget.ts';
import * as worldActorComponent from '#runtime/world/actor-component.ts';
import * as worldActor from '#runtime/world/actor.ts';
import * as worldCamera from '#runtime/world/camera.ts';
import * as worldKeys from '#runtime/input/keys.ts';
import * as worldLights from '#runtime/world/lights.ts';
import * as worldPlaceableActors from '#runtime/world/placeable-actors.ts';
import * as worldPrimitives from '#runtime/world/primitives.ts';
import * as worldSceneComponent from '#runtime/world/scene-component.ts';
import * as actorSpawnNodes from './actor/spawn.ts';
import * as actorEventsNodes from './actor/events.ts';
import * as actorFindNodes from './actor/find.ts';
import * as actorGameNodes from './actor/game.ts';
import * as actorStateNodes from './actor/state.ts';
import * as actorTransformNodes from './actor/transform.ts';
import * as componentRelativeTransformNodes from './component/relative-transform.ts';
import * as componentStateNodes from './component/state.ts';
import * as componentWorldTransformNodes from './component/world-transform.ts';
import * as debugConsoleNodes from './debug/console.ts';
import * as debugDrawNodes from './debug/draw.ts';
import * as debugPrintNodes from './debug/print.ts';
import * as inputCursorNodes from './input/cursor.ts';
import * as inputKeysNodes from './input/keys.ts';
import * as delayNodes from './timer/delay.ts';
import * as timerNodes from './timer/timer.ts';
import * as traceDrawing from './trace/debug-drawing.ts';
import * as traceNodes from './trace/trace.ts';
import * as widgetControlsNodes from './widget/controls.ts';
import * as userWidgetNodes from './widget/user-widget.ts';
import * as worldAnnotations from '#runtime/world/annotations.ts';
import * as frameworkCameraManager from '#runtime/framework/camera-manager.ts';
import * as frameworkController from '#runtime/framework/controller.ts';
import * as frameworkGameClasses from '#runtime/framework/game-classes.ts';
import * as frameworkPawn from '#runtime/framework/pawn.ts';
import * as frameworkPlayerController from '#runtime/framework/player-controller.ts';

export const worldModules: readonly object[] = [
  physicsProfiles,
  physicsTrace,
  uiControls,
  uiUserWidget,
  uiWidget,
  worldActorComponent,
  worldActor,
  worldCamera,
  worldKeys,
  worldLights,
  worldPlaceableActors,
  worldPrimitives,
  worldSceneComponent,
  actorSpawnNodes,
  actorEventsNodes,
  actorFindNodes,
  actorGameNodes,
  actorStateNodes,
  actorTransformNodes,
  componentRelativeTransformNodes,
  componentStateNodes,
  componentWorldTransformNodes,
  debugConsoleNodes,
  debugDrawNodes,
  debugPrintNodes,
  inputCursorNodes,
  inputKeysNodes,
  delayNodes,
  timerNodes,
  traceDrawing,
  traceNodes,
  widgetControlsNodes,
  userWidgetNodes,
  worldAnnotations,
  frameworkCameraManager,
  frameworkController,
  frameworkGameClasses,
  frameworkPawn,
  frameworkPlayerController,
];
