import { PerspectiveCamera, Scene } from 'three';
import { LightComponent } from '#runtime/world/lights.ts';
import { StaticMesh } from '#runtime/world/primitives.ts';
import type { World } from '#runtime/world/world.ts';
import { DebugLines } from './debug-lines.ts';
import { Lighting } from './lighting.ts';
import { MeshBatches } from './mesh-batches.ts';
import { PRESENT_POSE, type Pose } from './motion.ts';
import { Shapes } from './shapes.ts';
import { Sky } from './sky.ts';
import { aimCamera, type Viewpoint } from './space.ts';

export interface ShowOptions {
  readonly pose?: Pose;
  /** In place of the player's view. */
  readonly view?: Viewpoint;
  /** Shows actors that are hidden in game, as an editor does. */
  readonly showHidden?: boolean;
  /** Adds a sun to a world that has only bulbs, as the preview of a lamp needs. */
  readonly daylight?: boolean;
}

const NEAR = 10;
const FAR = 500_000;

/** A world as a three.js scene. Each `show` reads the world afresh, so any world, or a restored one, may come next. */
export class WorldScene {
  readonly scene = new Scene();
  readonly camera = new PerspectiveCamera(undefined, undefined, NEAR, FAR);
  readonly shapes = new Shapes();
  readonly meshes = new MeshBatches(this.shapes);
  readonly lighting = new Lighting();
  readonly #sky = new Sky();
  readonly #lines = new DebugLines();

  constructor() {
    this.scene.add(this.#sky.object, this.lighting.object, this.meshes.object, this.#lines.object);
  }

  show(world: World, aspect: number, options: ShowOptions = {}): void {
    const { pose = PRESENT_POSE, view = playerView(world, pose), showHidden, daylight } = options;
    const meshes: StaticMesh[] = [];
    const lights: LightComponent[] = [];
    for (const actor of world.actors) {
      for (const component of actor.components) {
        if (component instanceof LightComponent) lights.push(component);
        else if (component instanceof StaticMesh && (showHidden ? component.Visible : component.shown))
          meshes.push(component);
      }
    }
    aimCamera(this.camera, view, aspect);
    this.meshes.show(meshes, pose);
    this.#sky.show(this.camera.position, this.lighting.show(lights, pose, view, daylight));
    this.#lines.show(world.debugLines);
  }

  dispose(): void {
    for (const part of [this.meshes, this.shapes, this.lighting, this.#sky, this.#lines]) part.dispose();
  }
}

function playerView({ view }: World, pose: Pose): Viewpoint {
  if (!view.camera) return view;
  const { Location, Rotation } = pose(view.camera);
  return { location: Location, rotation: Rotation, fieldOfView: view.fieldOfView };
}
