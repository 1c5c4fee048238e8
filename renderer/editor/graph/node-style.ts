// How a kind of node is marked, on the canvas, in the search and in Details.
import {
  ChartSpline,
  CircleHelp,
  Diamond,
  LogIn,
  MessageSquare,
  Split,
  SquareFunction,
  Variable,
  type LucideIcon,
} from 'lucide-react';
import type { NodeShape } from '#runtime/analysis/shape.ts';
import type { NodeStyle } from '#runtime/declare/node.ts';

const STYLES: Record<NodeStyle, readonly [icon: LucideIcon, token: string]> = {
  event: [Diamond, 'event'],
  function: [SquareFunction, 'function'],
  pure: [SquareFunction, 'pure'],
  compact: [SquareFunction, 'pure'],
  variable: [Variable, 'pure'],
  flow: [Split, 'flow'],
  reroute: [Split, 'flow'],
  macro: [LogIn, 'macro'],
  timeline: [ChartSpline, 'timeline'],
  comment: [MessageSquare, 'flow'],
};

type Styled = Pick<NodeShape, 'style' | 'placeholder' | 'declaration'>;

export function nodeIcon({ style, placeholder }: Styled): LucideIcon {
  return placeholder ? CircleHelp : STYLES[style][0];
}

export function headerColor({ style, declaration }: Styled): string {
  const isFunctionEnd = declaration?.role === 'entry' || declaration?.type === 'Function.Return';
  return `var(--node-${isFunctionEnd ? 'entry' : STYLES[style][1]})`;
}
