import type { Graph } from '../project/schema.ts';
import type { ClassInfo, ParameterInfo } from './members.ts';
import type { Symbols } from './symbols.ts';

/** What the nodes of one graph can see. */
export interface GraphScope {
  readonly symbols: Symbols;
  /** The class of the asset that holds the graph. */
  readonly owner: ClassInfo;
  /** The class of Self: the owner, or the parent of a macro library. */
  readonly self: ClassInfo;
  readonly graph: string;
  readonly kind: Graph['kind'];
  /** This scope, or for a collapsed graph the one that it is a part of, whose locals it shares. */
  readonly root: GraphScope;
  readonly inputs: readonly ParameterInfo[];
  readonly outputs: readonly ParameterInfo[];
  readonly locals: readonly ParameterInfo[];
}
