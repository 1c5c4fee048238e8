import * as timelineTypes from '#runtime/curves/timeline.ts';
import * as splinePointTypes from '#runtime/splines/points.ts';
import * as splineTypes from '#runtime/splines/spline.ts';
import * as curveAssetNodes from './curve-assets.ts';
import * as splinePointNodes from './spline-points.ts';
import * as splineQueryNodes from './spline-queries.ts';
import * as timelineComponentNodes from './timeline-component.ts';
import * as timelineNodes from './timeline.ts';

export const curveModules: readonly object[] = [
  timelineTypes,
  splinePointTypes,
  splineTypes,
  curveAssetNodes,
  splinePointNodes,
  splineQueryNodes,
  timelineComponentNodes,
  timelineNodes,
];
