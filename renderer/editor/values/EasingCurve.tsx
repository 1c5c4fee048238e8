import type { ReactElement } from 'react';
import { easeTween, type TweenEasing } from '#runtime/tweens/easings.ts';
import './easing-curve.css';

const SAMPLES = 100;
const [WIDTH, HEIGHT] = [40, 20];

/** The graph of an easing, with time to the right. The lines mark its start and end values, which some overshoot. */
export function EasingCurve({ easing }: { readonly easing: TweenEasing }): ReactElement {
  const points = Array.from({ length: SAMPLES + 1 }, (_, i) => {
    const alpha = i / SAMPLES;
    return `${(WIDTH * alpha).toFixed(1)},${(HEIGHT * (1 - easeTween(easing, alpha))).toFixed(1)}`;
  });
  return (
    <svg className="easing-curve" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} preserveAspectRatio="none" aria-hidden>
      <path d={`M0,0H${WIDTH}M0,${HEIGHT}H${WIDTH}`} />
      <polyline points={points.join(' ')} />
    </svg>
  );
}
