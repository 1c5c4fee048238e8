import { FORMAT_VERSION, type LevelAsset, type Project } from '#runtime/project/schema.ts';

/** A floor whose top is at Z 0, a sun, and a camera and a Player Start that face the origin. */
export function starterLevel(): LevelAsset {
  return {
    kind: 'level',
    actors: [
      {
        name: 'Floor',
        class: 'StaticMeshActor',
        transform: { Location: { Z: -10 }, Scale: { X: 20, Y: 20, Z: 0.2 } },
        values: {
          'StaticMeshComponent.Color': { R: 0.22, G: 0.24, B: 0.27, A: 1 },
          'StaticMeshComponent.GridPattern': true,
        },
      },
      {
        name: 'Sun',
        class: 'DirectionalLightActor',
        transform: { Location: { X: 500, Y: 600, Z: 400 }, Rotation: { Pitch: -50, Yaw: -40 } },
      },
      { name: 'Camera', class: 'CameraActor', transform: { Location: { X: -600, Z: 250 }, Rotation: { Pitch: -15 } } },
      { name: 'PlayerStart', class: 'PlayerStart', transform: { Location: { X: -400, Z: 100 } } },
    ],
  };
}

/** A project with one level, which is where play starts. */
export function newProject(name: string): Project {
  return { format: FORMAT_VERSION, name, startLevel: 'Main', assets: { Main: starterLevel() } };
}
