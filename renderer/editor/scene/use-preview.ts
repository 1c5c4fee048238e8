import type { Patch } from 'immer';
import { useEffect, useState } from 'react';
import { loadPhysics } from '#runtime/physics/rapier.ts';
import type { Program } from '#runtime/vm/program.ts';
import { World } from '#runtime/world/world.ts';
import { compileNow, useProgram } from '../state/compilation.ts';
import { useDocument } from '../state/document.ts';

const SEEN_AT_ONCE: readonly Patch['path'][number][] = ['actors', 'components', 'values'];

function construct(program: Program, asset: string): World {
  const world = new World(program, { level: asset });
  if (program.levels.has(asset)) world.construct();
  else if (program.classes.has(asset)) world.constructClass(asset);
  return world;
}

/** A level, an actor or a widget as its construction leaves it, made again after each edit while `wanted`. */
export function usePreview(asset: string | undefined, wanted: boolean): World | undefined {
  const program = useProgram(wanted);
  const [preview, setPreview] = useState<{ readonly asset: string; readonly world: World }>();
  const [fault, setFault] = useState<{ readonly error: unknown }>();

  useEffect(() => {
    if (asset === undefined || !wanted) return undefined;
    let current = true;
    // A construction script may trace.
    loadPhysics()
      .then(() => current && setPreview({ asset, world: construct(program, asset) }))
      .catch((error: unknown) => setFault({ error }));
    return () => void (current = false);
  }, [program, asset, wanted]);

  useEffect(() => () => preview?.world.dispose(), [preview]);

  // Compiling waits for a lull in the edits, but a scrub of a location has to show as it goes.
  useEffect(() => {
    if (!wanted) return undefined;
    let request = 0;
    const unsubscribe = useDocument.subscribe(({ lastChange: { patches } }) => {
      if (!patches.some(({ path }) => SEEN_AT_ONCE.includes(path[2] ?? ''))) return;
      cancelAnimationFrame(request);
      request = requestAnimationFrame(compileNow);
    });
    return () => {
      unsubscribe();
      cancelAnimationFrame(request);
    };
  }, [wanted]);

  if (fault) throw fault.error;
  return preview?.asset === asset ? preview?.world : undefined;
}
