import type { NodeDeclaration, NodeInfo } from '#runtime/declare/node.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { operatorNode } from '../operator/operator-node.ts';

export interface NodeGroup {
  readonly pure: typeof pureNode;
  readonly impure: typeof impureNode;
  readonly operator: typeof operatorNode;
}

type Declare = (type: string, spec: never) => NodeDeclaration;

/**
 * The short forms of declaration, for nodes that share a category and one of Unreal's libraries.
 * Their `unreal` names leave the library out: `FClamp` stands for `KismetMathLibrary.FClamp`.
 */
export function nodeGroup(category: string, library = 'KismetMathLibrary'): NodeGroup {
  const qualify = (name: string): string => (name.includes('.') ? name : `${library}.${name}`);
  const grouped = <D extends Declare>(declare: D): D =>
    ((type: string, spec: NodeInfo) =>
      declare(type, { category, ...spec, unreal: [spec.unreal ?? []].flat().map(qualify) } as never)) as Declare as D;
  return { pure: grouped(pureNode), impure: grouped(impureNode), operator: grouped(operatorNode) };
}

/** Marks a conversion that the editor inserts by itself. */
export const AUTOCAST = { converts: true, symbol: '•', keywords: 'cast convert' } as const;
