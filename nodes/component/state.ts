import { bool, objectOf, target } from '#runtime/declare/pins.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { ActorComponent } from '#runtime/world/actor-component.ts';
import { Actor } from '#runtime/world/actor.ts';
import { SceneComponent } from '#runtime/world/scene-component.ts';

export const getOwner = pureNode('Component.GetOwner', {
  description: 'The actor that the component is a part of.',
  unreal: 'ActorComponent.GetOwner',
  inputs: [target(ActorComponent)],
  output: objectOf(Actor)(),
  run: (component) => component.actor,
});

export const setVisibility = impureNode('Component.SetVisibility', {
  category: 'Rendering',
  description: 'Shows or hides a mesh, or switches a light. Collision is not affected.',
  keywords: 'visible show hide',
  unreal: 'SceneComponent.SetVisibility',
  inputs: [target(SceneComponent), bool('NewVisibility'), bool('PropagateToChildren')],
  run: (component, visible, propagate) => component.setVisibility(visible, propagate),
});

export const toggleVisibility = impureNode('Component.ToggleVisibility', {
  category: 'Rendering',
  description: 'Hides the component if it is visible, and shows it if not.',
  keywords: 'visible show hide switch',
  unreal: 'SceneComponent.ToggleVisibility',
  inputs: [target(SceneComponent), bool('PropagateToChildren')],
  run: (component, propagate) => component.setVisibility(!component.Visible, propagate),
});

export const isVisible = pureNode('Component.IsVisible', {
  category: 'Rendering',
  description: 'Whether the component is set to be drawn.',
  unreal: 'SceneComponent.IsVisible',
  inputs: [target(SceneComponent)],
  output: bool(),
  run: (component) => component.Visible,
});
