import { useEffect, useRef, type RefObject } from 'react';
import { labelOf } from '#runtime/project/names.ts';
import { useWorkspace } from '../state/workspace.ts';

/** Scrolls to the row of the member that was last revealed, and marks it. The rows have `data-row`. */
export function useRevealedRow(asset: string | undefined): RefObject<HTMLDivElement | null> {
  const container = useRef<HTMLDivElement>(null);
  const place = useWorkspace(({ revealed }) => (revealed?.asset === asset ? revealed : undefined));
  useEffect(() => {
    const name = (place?.member ?? place?.graph)?.split('.').at(-1);
    if (name === undefined) return undefined;
    const rows = [...(container.current?.querySelectorAll<HTMLElement>('[data-row]') ?? [])];
    const row = rows.find(({ dataset }) => [name, labelOf(name), place?.member].includes(dataset.row));
    row?.scrollIntoView({ block: 'nearest' });
    row?.setAttribute('aria-current', 'true');
    return () => row?.removeAttribute('aria-current');
  }, [place]);
  return container;
}
