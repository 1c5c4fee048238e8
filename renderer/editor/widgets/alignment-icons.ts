import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignStartHorizontal,
  AlignStartVertical,
  MoveHorizontal,
  MoveVertical,
} from 'lucide-react';

/** By axis, then by the entry of that axis's alignment. */
export const ALIGNMENT_ICONS = {
  X: { Left: AlignStartVertical, Center: AlignCenterVertical, Right: AlignEndVertical, Fill: MoveHorizontal },
  Y: { Top: AlignStartHorizontal, Center: AlignCenterHorizontal, Bottom: AlignEndHorizontal, Fill: MoveVertical },
};
