import { declareNode, type NodeDeclaration, type NodeSpec, type PinSpec } from '#runtime/declare/node.ts';
import { exec } from '#runtime/declare/pins.ts';

interface FlowSpec extends Omit<NodeSpec<Record<never, never>>, 'shape'> {
  readonly inputs: readonly PinSpec[];
  readonly outputs: readonly PinSpec[];
}

export const FLOW_CONTROL = 'Flow Control';

/** A flow-control node whose pins are always the same. */
export function flowNode(type: string, { inputs, outputs, ...spec }: FlowSpec): NodeDeclaration {
  return declareNode(type, { category: FLOW_CONTROL, ...spec, shape: () => ({ style: 'flow', inputs, outputs }) });
}

/** Exec pins named `Then0`, `Then1` and so on. */
export function numberedExecs(prefix: string, count: number): PinSpec[] {
  return Array.from({ length: count }, (_, i) => exec(`${prefix}${i}`));
}
