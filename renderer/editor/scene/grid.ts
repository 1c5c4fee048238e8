import { DoubleSide, Mesh, PlaneGeometry, ShaderMaterial, type Vector3 } from 'three';

const VERTEX = /* glsl */ `
  varying vec2 ground;
  varying vec2 offset;
  void main() {
    vec4 place = modelMatrix * vec4(position, 1.0);
    ground = place.xz;
    offset = position.xz;
    gl_Position = projectionMatrix * viewMatrix * place;
  }`;

// Lines are a pixel wide at any distance, and fade before they crowd together.
const FRAGMENT = /* glsl */ `
  varying vec2 ground;
  varying vec2 offset;
  float lines(float spacing) {
    vec2 cell = ground / spacing;
    vec2 width = fwidth(cell);
    vec2 away = abs(fract(cell - 0.5) - 0.5) / width;
    return (1.0 - min(min(away.x, away.y), 1.0)) * (1.0 - smoothstep(0.05, 0.35, max(width.x, width.y)));
  }
  void main() {
    float strength = max(0.16 * lines(100.0), 0.32 * lines(1000.0));
    gl_FragColor = vec4(vec3(0.9), strength * (1.0 - smoothstep(0.3, 1.0, length(offset))));
  }`;

const LEAST_REACH = 6000;
/** Keeps it clear of a floor whose top is at zero. */
const LIFT = 0.2;

/** The ground at Z 0, with a line each metre. */
export class Grid {
  readonly object = new Mesh(
    new PlaneGeometry(2, 2, 8, 8).rotateX(-Math.PI / 2),
    new ShaderMaterial({
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      side: DoubleSide,
      forceSinglePass: true,
      transparent: true,
      depthWrite: false,
      polygonOffset: true,
      polygonOffsetFactor: -1,
      polygonOffsetUnits: -1,
    }),
  );

  show(eye: Vector3): void {
    this.object.position.set(eye.x, LIFT, eye.z);
    this.object.scale.setScalar(Math.max(LEAST_REACH, 12 * Math.abs(eye.y)));
  }

  dispose(): void {
    this.object.geometry.dispose();
    this.object.material.dispose();
  }
}
