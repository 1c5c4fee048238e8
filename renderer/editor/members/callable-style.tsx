import { Cog, Group, SquareFunction } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Graph } from '#runtime/project/schema.ts';

/** How a function, a macro or a collapsed graph is named and drawn. */
export function callableStyle({ kind, pure }: Graph): { readonly noun: string; readonly icon: ReactElement } {
  if (kind === 'macro') return { noun: 'Macro', icon: <Cog className="muted" /> };
  if (kind === 'collapsed') return { noun: 'Collapsed Graph', icon: <Group className="muted" /> };
  return { noun: 'Function', icon: <SquareFunction className={pure ? 'tone-success' : 'tone-info'} /> };
}
