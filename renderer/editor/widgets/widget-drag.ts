import type { DragEvent, HTMLAttributes } from 'react';
import type { Cargo } from '#authoring/widgets/tree-edits.ts';
import { ASSET_DRAG, WIDGET_DRAG } from '../state/drag-types.ts';
import { useDesigner } from './designer-state.ts';

/** A page cannot read a drag's data before the drop, and the drop indicators need it. So it is kept in the store. */
export function dragSource(
  cargo: (event: DragEvent) => Cargo,
): Pick<HTMLAttributes<HTMLElement>, 'draggable' | 'onDragStart' | 'onDragEnd'> {
  return {
    draggable: true,
    onDragStart(event) {
      event.dataTransfer.setData(WIDGET_DRAG, '');
      useDesigner.setState({ cargo: cargo(event) });
    },
    onDragEnd: () => useDesigner.setState({ cargo: undefined }),
  };
}

/** An asset from the Content Browser has no known class until it is dropped, so a stand-in shows where it would go. */
export function cargoOf({ dataTransfer }: DragEvent): Cargo | undefined {
  if (dataTransfer.types.includes(WIDGET_DRAG)) return useDesigner.getState().cargo;
  return dataTransfer.types.includes(ASSET_DRAG)
    ? { types: [dataTransfer.getData(ASSET_DRAG) || 'Overlay'] }
    : undefined;
}
