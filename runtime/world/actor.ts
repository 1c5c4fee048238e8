import { nativeClass } from '../declare/class.ts';
import { nativeEnum } from '../declare/data-types.ts';
import { bool, objectOf, type ValueOf } from '../declare/pins.ts';
import type { ActorComponent } from './actor-component.ts';
import { editable, SET_BY_NODE } from './property-options.ts';
import type { SceneComponent } from './scene-component.ts';
import { updateTicking } from './ticking.ts';
import { WorldObject } from './world-object.ts';

export const endPlayReason = nativeEnum('EndPlayReason', {
  description: 'Why an actor or a component is leaving play.',
  unreal: 'EEndPlayReason',
  entries: ['Destroyed', 'EndPlayInEditor', 'Quit'],
});
export type EndPlayReason = ValueOf<typeof endPlayReason>;

export const autoReceiveInput = nativeEnum('AutoReceiveInput', {
  description: 'Whose keys an actor receives from the start.',
  unreal: 'EAutoReceiveInput',
  entries: ['Disabled', 'Player0'],
});

/** `ending` lasts while EndPlay runs, when references to the actor are still valid. */
export type ActorStage = 'constructing' | 'constructed' | 'playing' | 'ending';

export class Actor extends nativeClass('Actor', WorldObject, {
  description: 'Something that can be placed in a level or spawned during play.',
  unreal: 'Actor',
  category: 'Basic',
  blueprintable: true,
  holds: 'ActorComponent',
  properties: [
    objectOf<SceneComponent>('SceneComponent')('RootComponent', undefined, {
      category: 'Transformation',
      tooltip: 'The component that holds the transform of the actor. The others attach below it.',
      onDefaults: 'hide',
      onInstances: 'hide',
      readOnly: true,
    }),
    bool('HiddenInGame', false, editable('Rendering', 'Hides all of the actor during play.', SET_BY_NODE)),
    bool('EnableCollision', true, editable('Collision', 'When off, traces pass through the actor.', SET_BY_NODE)),
    bool('TickEnabled', true, editable('Tick', 'Whether Event Tick fires.', SET_BY_NODE)),
    autoReceiveInput(
      'AutoReceiveInput',
      'Disabled',
      editable('Input', 'Choose Player 0 to make the key events of this actor fire.', { readOnly: true }),
    ),
  ],
  dispatchers: [
    {
      name: 'OnDestroyed',
      description: 'Fires when the actor is destroyed.',
      inputs: [objectOf('Actor')('DestroyedActor')],
    },
  ],
}) {
  /** The root first, and each other after the one that it attaches to. */
  components: ActorComponent[] = [];
  stage: ActorStage = 'constructing';

  get root(): SceneComponent {
    return this.RootComponent!;
  }

  setTickEnabled(enabled: boolean): void {
    this.TickEnabled = enabled;
    if (this.stage === 'playing') updateTicking(this, 'actors', enabled);
  }
}

export class LevelScriptActor extends nativeClass('LevelScriptActor', Actor, {
  description: 'The parent of every level Blueprint. It receives keys from the start.',
  unreal: 'LevelScriptActor',
  abstract: true,
  defaults: { AutoReceiveInput: 'Player0' },
}) {}
