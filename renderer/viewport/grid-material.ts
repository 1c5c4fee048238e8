import { MeshLambertMaterial } from 'three';

const VARYINGS = /* glsl */ `
  varying vec3 gridPlace;
  varying vec3 gridFacing;`;

// In centimetres along the mesh's own axes, so that the pattern moves with a mesh and does not stretch with it.
const VERTEX = /* glsl */ `
  gridPlace = position * vec3(length(instanceMatrix[0]), length(instanceMatrix[1]), length(instanceMatrix[2]));
  gridFacing = abs(normal);`;

// Both patterns are averaged over the pixel, so that they fade with distance and never shimmer.
const PATTERNS = /* glsl */ `
  float gridLines(vec2 cell, float thickness) {
    vec2 pixel = fwidth(cell) + 1e-5;
    vec2 high = cell + 0.5 * (thickness + pixel);
    vec2 low = high - pixel;
    vec2 cover = ((floor(high) - floor(low)) * thickness + min(fract(high), thickness) - min(fract(low), thickness)) / pixel;
    return max(cover.x, cover.y);
  }
  float gridChecks(vec2 cell) {
    vec2 pixel = fwidth(cell) + 1e-5;
    vec2 wave = 2.0 * (abs(fract(0.5 * (cell - 0.5 * pixel)) - 0.5) - abs(fract(0.5 * (cell + 0.5 * pixel)) - 0.5)) / pixel;
    return wave.x * wave.y;
  }`;

const FRAGMENT = /* glsl */ `
  vec2 metres = 0.01 * (gridFacing.y >= max(gridFacing.x, gridFacing.z) ? gridPlace.xz
    : gridFacing.x > gridFacing.z ? gridPlace.zy : gridPlace.xy);
  diffuseColor.rgb *= 1.0 + 0.09 * gridChecks(metres) + 0.55 * gridLines(metres, 0.02);`;

/** For instanced meshes: their colour, in squares of one metre. */
export function gridMaterial(): MeshLambertMaterial {
  const material = new MeshLambertMaterial();
  material.onBeforeCompile = (shader) => {
    shader.vertexShader = VARYINGS + '\n' + shader.vertexShader.replace('#include <begin_vertex>', `$&${VERTEX}`);
    shader.fragmentShader =
      VARYINGS + PATTERNS + '\n' + shader.fragmentShader.replace('#include <color_fragment>', `$&${FRAGMENT}`);
  };
  return material;
}
