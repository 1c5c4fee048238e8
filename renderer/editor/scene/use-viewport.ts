import { useCallback, useState, type RefCallback } from 'react';
import { Viewport } from '#renderer/viewport/viewport.ts';

/** A viewport that lives for as long as the element that is given the ref. */
export function useViewport(label: string): [Viewport | undefined, RefCallback<HTMLElement>] {
  const [viewport, setViewport] = useState<Viewport>();
  const mount = useCallback(
    (container: HTMLElement) => {
      const made = new Viewport(container);
      made.element.role = 'application';
      made.element.ariaLabel = label;
      setViewport(made);
      return () => {
        setViewport(undefined);
        made.dispose();
      };
    },
    [label],
  );
  return [viewport, mount];
}
