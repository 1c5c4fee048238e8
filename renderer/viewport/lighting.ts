import * as three from 'three';
import { forwardOf } from '#runtime/math/rotator.ts';
import type { Color, Rotator } from '#runtime/math/types.ts';
import { distance } from '#runtime/math/vector.ts';
import { DirectionalLight, PointLight, type LightComponent } from '#runtime/world/lights.ts';
import type { Pose } from './motion.ts';
import { toSceneRotation, toSceneVector, type Viewpoint } from './space.ts';

interface Sun {
  readonly rotation: Rotator;
  readonly intensity: number;
  readonly color: Color;
  readonly castsShadows: boolean;
}

const DAYLIGHT = 10;
/** Lights a level that has no light of its own. */
const DEFAULT_SUN: Sun = {
  rotation: { Roll: 0, Pitch: -50, Yaw: -40 },
  intensity: DAYLIGHT,
  color: { R: 1, G: 0.96, B: 0.88, A: 1 },
  castsShadows: true,
};

// From the world's intensities to those of three.js, where a bulb's light falls off by the square centimetre.
const SUN_SCALE = 0.25;
const BULB_SCALE = 30;
const SKY_LIGHT = 1.35;
/** What is left of the sky's light at night, so that nothing is wholly black. */
const NIGHT = 0.2;

/** Every light costs time in every pixel. */
const MAX_SUNS = 4;
const MAX_BULBS = 16;
/** Half the width of the ground that has shadows, for a view near that ground. */
const SHADOW_REACH = 1600;

export class Lighting {
  readonly object = new three.Group();
  /** The side of a shadow map, in texels. Set it before the first `show`. */
  shadowResolution = 2048;
  readonly #sky = new three.HemisphereLight(0xcfe0ff, 0x8a8378);
  readonly #suns: three.DirectionalLight[] = [];
  readonly #bulbs: three.PointLight[] = [];

  constructor() {
    this.object.add(this.#sky);
  }

  /** Takes every light of the level, hidden ones too, and gives the brightness of the day, up to 1. */
  show(lights: readonly LightComponent[], pose: Pose, view: Viewpoint, daylight = false): number {
    const lit = lights.filter((light) => light.shown);
    const suns = lit
      .filter((light) => light instanceof DirectionalLight)
      .map((light) => ({
        rotation: pose(light).Rotation,
        intensity: light.Intensity,
        color: light.LightColor,
        castsShadows: light.CastShadows,
      }));
    if (lights.length === 0 || (daylight && suns.length === 0)) suns.push(DEFAULT_SUN);
    const away = (light: LightComponent): number => distance(light.worldLocation, view.location);
    const bulbs = lit.filter((light) => light instanceof PointLight).toSorted((a, b) => away(a) - away(b));
    this.#showSuns(suns.slice(0, MAX_SUNS), view);
    this.#showBulbs(bulbs.slice(0, MAX_BULBS), pose);

    const day = three.MathUtils.clamp(suns.reduce((sum, sun) => sum + sun.intensity, 0) / DAYLIGHT, NIGHT, 1);
    this.#sky.intensity = SKY_LIGHT * day;
    return day;
  }

  dispose(): void {
    for (const light of [...this.#suns.splice(0), ...this.#bulbs.splice(0)]) light.removeFromParent().dispose();
  }

  #showSuns(suns: readonly Sun[], view: Viewpoint): void {
    while (this.#suns.length < suns.length) {
      const light = new three.DirectionalLight();
      light.shadow.mapSize.setScalar(this.shadowResolution);
      this.#suns.push(light);
      this.object.add(light, light.target);
    }
    this.#suns.forEach((light, index) => {
      const sun = suns[index];
      light.visible = sun !== undefined;
      if (!sun) return;
      light.color.setRGB(sun.color.R, sun.color.G, sun.color.B);
      light.intensity = Math.max(sun.intensity, 0) * SUN_SCALE;
      light.castShadow = sun.castsShadows;
      aimSun(light, sun.rotation, view);
    });
  }

  /** A spare bulb stays, dark: a change in their number would compile every shader again. */
  #showBulbs(bulbs: readonly PointLight[], pose: Pose): void {
    while (this.#bulbs.length < bulbs.length) {
      this.#bulbs.push(new three.PointLight());
      this.object.add(this.#bulbs.at(-1)!);
    }
    this.#bulbs.forEach((light, index) => {
      const bulb = bulbs[index];
      // To three.js, a reach of zero is endless.
      light.intensity = bulb && bulb.AttenuationRadius > 0 ? Math.max(bulb.Intensity, 0) * BULB_SCALE : 0;
      if (!bulb) return;
      light.color.setRGB(bulb.LightColor.R, bulb.LightColor.G, bulb.LightColor.B);
      light.distance = bulb.AttenuationRadius;
      toSceneVector(pose(bulb).Location, light.position);
    });
  }
}

/** Centres the shadow map ahead of the view. It moves by whole texels, or the edges of shadows would crawl. */
function aimSun(light: three.DirectionalLight, rotation: Rotator, view: Viewpoint): void {
  const reach = SHADOW_REACH * 2 ** Math.max(0, Math.ceil(Math.log2(Math.abs(view.location.Z) / 900)));
  const texel = (2 * reach) / light.shadow.mapSize.x;
  const turn = toSceneRotation(rotation);
  toSceneVector(view.location, light.target.position)
    .addScaledVector(toSceneVector(forwardOf(view.rotation)), 0.75 * reach)
    .applyQuaternion(turn.clone().invert())
    .divideScalar(texel)
    .round()
    .multiplyScalar(texel)
    .applyQuaternion(turn);
  light.position.copy(light.target.position).addScaledVector(toSceneVector(forwardOf(rotation)), -3 * reach);

  const { camera } = light.shadow;
  Object.assign(camera, { left: -reach, right: reach, top: reach, bottom: -reach, near: 0, far: 6 * reach });
  camera.up.set(0, 1, 0).applyQuaternion(turn);
  camera.updateProjectionMatrix();
  light.shadow.normalBias = texel;
}
