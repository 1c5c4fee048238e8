// The point of a spline that is picked in a viewport, and what can be done to it.
import { create } from 'zustand';
import {
  insertPointAfter,
  setSplinePoints,
  storedSpline,
  type SplineChange,
  type SplinePart,
  type SplineShape,
  type SplineSite,
} from '#authoring/curves/spline-edits.ts';
import { currentSymbols } from '../state/compilation.ts';
import { apply, currentProject } from '../state/document.ts';
import { toast } from '../state/toasts.ts';
import { useWorkspace } from '../state/workspace.ts';

export interface SplinePick {
  readonly site: SplineSite;
  readonly part: SplinePart;
}

export const useSplinePick = create<{ readonly pick?: SplinePick }>(() => ({}));

export function pickSplinePart(pick: SplinePick | undefined): void {
  useSplinePick.setState({ pick });
}

useWorkspace.subscribe(({ selection }, previous) => {
  if (selection !== previous.selection && useSplinePick.getState().pick) pickSplinePart(undefined);
});

export function splineAt(site: SplineSite): SplineShape | undefined {
  return storedSpline(currentProject(), currentSymbols(), site);
}

/** After an undo has taken the picked point away, the last one stands in for it. */
export function pickedSplinePoint(): (SplinePick & { readonly shape: SplineShape }) | undefined {
  const { pick } = useSplinePick.getState();
  const shape = pick && splineAt(pick.site);
  if (!pick || !shape?.points.length) return undefined;
  return { ...pick, shape, part: shape.points[pick.part.index] ? pick.part : { index: shape.points.length - 1 } };
}

export function changeSpline(label: string, change: (shape: SplineShape, part: SplinePart) => SplineChange): void {
  const picked = pickedSplinePoint();
  if (!picked) return;
  const { points, part } = change(picked.shape, picked.part);
  if (apply(setSplinePoints(picked.site, points, label))) pickSplinePart({ site: picked.site, part });
}

export function addSplinePoint(): void {
  changeSpline('Add Spline Point', (shape, { index }) => insertPointAfter(shape, index));
}

export function deleteSplinePoint(): void {
  if (pickedSplinePoint()?.shape.points.length === 1) return toast('A spline keeps at least one point to go on from.');
  changeSpline('Delete Spline Point', ({ points }, { index }) => ({
    points: points.toSpliced(index, 1),
    part: { index: Math.max(index - 1, 0) },
  }));
}
