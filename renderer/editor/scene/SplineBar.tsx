import { ChevronLeft, ChevronRight, Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { transformPart, withPointType } from '#authoring/curves/spline-edits.ts';
import { AXES } from '#runtime/math/basis.ts';
import { labelOf } from '#runtime/project/names.ts';
import { splinePointType, type ControlPoint } from '#runtime/splines/points.ts';
import { IconButton } from '../controls/Button.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Select } from '../controls/Picker.tsx';
import { useDocument } from '../state/document.ts';
import {
  addSplinePoint,
  changeSpline,
  deleteSplinePoint,
  pickedSplinePoint,
  pickSplinePart,
  useSplinePick,
} from './spline-actions.ts';
import './spline-bar.css';

const TYPES = splinePointType.entries.map((value) => ({ value: value as ControlPoint['Type'], label: labelOf(value) }));
const AXIS_STYLES = { X: 'x', Y: 'y', Z: 'z' } as const;

/** Lies over the viewport of an asset while a point of one of its splines is picked. */
export function SplineBar({ asset }: { readonly asset: string | undefined }): ReactElement | undefined {
  const site = useSplinePick(({ pick }) => pick)?.site;
  useDocument(({ project }) => site && project);
  const picked = pickedSplinePoint();
  if (!site || !picked || site.asset !== asset) return undefined;
  const { points } = picked.shape;
  const { index } = picked.part;
  const { Position, Type } = points[index]!;
  const step = (by: number): void =>
    pickSplinePart({ site, part: { index: (index + by + points.length) % points.length } });
  return (
    <div className="spline-bar" role="group" aria-label="Spline Point">
      <IconButton icon={ChevronLeft} label="Previous Point" onClick={() => step(-1)} />
      <span>Point {index}</span>
      <IconButton icon={ChevronRight} label="Next Point" onClick={() => step(1)} />
      {AXES.map((axis) => (
        <NumberField
          key={axis}
          label={`Point ${axis}`}
          axis={AXIS_STYLES[axis]}
          step={1}
          value={Position[axis]}
          onChange={(value) =>
            changeSpline('Move Spline Point', (shape) =>
              transformPart(shape, { index }, { Location: { ...Position, [axis]: value } }),
            )
          }
        />
      ))}
      <Select
        label="Point Type"
        value={Type}
        choices={TYPES}
        onChange={(type) => changeSpline('Change Spline Point Type', (shape) => withPointType(shape, index, type))}
      />
      <IconButton icon={Plus} label="Add Point" shortcut="Ctrl+D" onClick={addSplinePoint} />
      <IconButton icon={Trash2} label="Delete Point" shortcut="Delete" onClick={deleteSplinePoint} />
    </div>
  );
}
