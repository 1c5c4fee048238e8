import { useLayoutEffect, useState } from 'react';
import type { Vector2D } from '#runtime/math/types.ts';

/** The inner size of an element. It keeps the last while the element has none, as in a covered tab. */
export function useSize(element: HTMLElement | null): Vector2D | undefined {
  const [size, setSize] = useState<Vector2D>();
  useLayoutEffect(() => {
    if (!element) return undefined;
    const measure = (): void => {
      if (element.clientWidth > 0 && element.clientHeight > 0)
        setSize({ X: element.clientWidth, Y: element.clientHeight });
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return size;
}
