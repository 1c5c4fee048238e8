// Math values are never changed in place, so they are shared freely. Their keys are those of their literals.

export type Vector = { readonly X: number; readonly Y: number; readonly Z: number };
export type Vector2D = { readonly X: number; readonly Y: number };
export type Vector4 = { readonly X: number; readonly Y: number; readonly Z: number; readonly W: number };
/** Degrees. Positive yaw turns right, positive pitch lifts the nose, positive roll is clockwise from behind. */
export type Rotator = { readonly Roll: number; readonly Pitch: number; readonly Yaw: number };
export type Quat = { readonly X: number; readonly Y: number; readonly Z: number; readonly W: number };
/** Scales, then rotates, then translates. */
export type Transform = { readonly Location: Vector; readonly Rotation: Rotator; readonly Scale: Vector };
/** Linear light, not sRGB. */
export type Color = { readonly R: number; readonly G: number; readonly B: number; readonly A: number };
