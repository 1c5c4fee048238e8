import {
  AppWindow,
  Axis3d,
  Box,
  Circle,
  Cone,
  Cuboid,
  Cylinder,
  Lightbulb,
  MousePointerClick,
  Puzzle,
  RectangleHorizontal,
  Square,
  SquareDashed,
  Sun,
  Type,
  Video,
  type LucideIcon,
} from 'lucide-react';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import type { BasicShape } from '#runtime/world/primitives.ts';

export const SHAPE_ICONS: Record<BasicShape, LucideIcon> = {
  Cube: Cuboid,
  Sphere: Circle,
  Cylinder,
  Cone,
  Plane: Square,
};

const CLASS_ICONS = new Map<string, LucideIcon>([
  ['StaticMesh', Cuboid],
  ['StaticMeshActor', Cuboid],
  ['DirectionalLight', Sun],
  ['DirectionalLightActor', Sun],
  ['PointLight', Lightbulb],
  ['PointLightActor', Lightbulb],
  ['Camera', Video],
  ['CameraActor', Video],
  ['BoxCollision', SquareDashed],
  ['SceneComponent', Axis3d],
  ['ActorComponent', Puzzle],
  ['TextBlock', Type],
  ['ProgressBar', RectangleHorizontal],
  ['Button', MousePointerClick],
  ['UserWidget', AppWindow],
]);

/** That of the nearest ancestor that has one. */
export function classIcon(info: ClassInfo | undefined): LucideIcon {
  return info ? (CLASS_ICONS.get(info.name) ?? classIcon(info.parent)) : Box;
}
