import type RapierModule from '@dimforge/rapier3d-deterministic-compat';

export type Rapier = typeof RapierModule;

// Only the engine's code is shared between worlds. Each has a physics world of its own.
let loading: Promise<void> | undefined;
let loaded: Rapier | undefined;

/** Fetches and starts the physics engine, which is too large to load with the page. Calling it again is free. */
export function loadPhysics(): Promise<void> {
  return (loading ??= import('@dimforge/rapier3d-deterministic-compat')
    .then(async ({ default: engine }) => {
      await engine.init();
      loaded = engine;
    })
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}

export function rapier(): Rapier {
  if (!loaded) throw new Error('Physics is not loaded. Await loadPhysics() before running a world.');
  return loaded;
}
