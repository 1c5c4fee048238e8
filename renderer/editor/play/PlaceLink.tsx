import type { ReactElement } from 'react';
import { formatPlace, type Place } from '#runtime/project/problem.ts';
import { reveal } from '../state/workspace.ts';

/** Goes to the node that a message came from. It is nothing for a message without a place. */
export function PlaceLink({ place }: { readonly place: Place }): ReactElement | undefined {
  const { asset, member, graph, node, title } = place;
  if (asset === undefined) return undefined;
  const onClick = (event: { stopPropagation(): void }): void => {
    event.stopPropagation();
    reveal(place);
  };
  return (
    <button type="button" className="place-link truncate" onClick={onClick}>
      {formatPlace({ asset, member, graph, node: title ?? node })}
    </button>
  );
}
