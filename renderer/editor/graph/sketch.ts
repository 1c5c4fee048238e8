// Paints nodes and wires on a 2D canvas, for the far zoom and the minimap. Shapes of one colour share a path.
import { isComment } from '#authoring/graph/comments.ts';
import { commentSettings, type Box } from '#authoring/graph/geometry.ts';
import { nodeColor, worstSeverity, type DrawnWire, type FlowNode } from './projection.ts';
import { wireBend } from './wire-curve.ts';

const BODY_COLOR = 'var(--surface-button)';
const DISABLED_COLOR = 'var(--border-hover)';

function byColor<T>(items: readonly T[], colorOf: (item: T) => string | undefined): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const color = colorOf(item);
    if (color !== undefined && !groups.get(color)?.push(item)) groups.set(color, [item]);
  }
  return groups;
}

function outlineColor({ data }: FlowNode): string | undefined {
  const severity = worstSeverity(data.problems);
  return data.selected ? 'var(--selection)' : severity && `var(--${severity})`;
}

const mainColor = ({ data }: FlowNode): string => (data.disabled ? DISABLED_COLOR : nodeColor(data.shape));

export class Sketch {
  private readonly context: CanvasRenderingContext2D;
  private readonly style: CSSStyleDeclaration;

  /** Clears the element, and makes it show `area` with `scale` CSS pixels for each unit of the graph. */
  constructor(
    element: HTMLCanvasElement,
    area: Box,
    private readonly scale: number,
  ) {
    element.width = Math.ceil(area.width * scale * devicePixelRatio);
    element.height = Math.ceil(area.height * scale * devicePixelRatio);
    this.style = getComputedStyle(element);
    this.context = element.getContext('2d')!;
    this.context.scale(element.width / area.width, element.height / area.height);
    this.context.translate(-area.x, -area.y);
  }

  /** A 2D canvas knows nothing of `var()`. */
  private resolve(color: string): string {
    return color.startsWith('var(') ? this.style.getPropertyValue(color.slice(4, -1)) : color;
  }

  private fill(nodes: readonly FlowNode[], colorOf: (node: FlowNode) => string, headerOnly = false): void {
    for (const [color, group] of byColor(nodes, colorOf)) {
      this.context.fillStyle = this.resolve(color);
      for (const { position, data } of group) {
        const { width, height, headerHeight } = data.geometry;
        this.context.fillRect(position.x, position.y, width, (headerOnly && headerHeight) || height);
      }
    }
  }

  wires(wires: readonly DrawnWire[]): void {
    const { context } = this;
    // Lines no wider than a pixel take a much quicker way through the rasterizer.
    context.lineWidth = 0.75 / this.scale / devicePixelRatio;
    for (const [color, group] of byColor(wires, (wire) => wire.color)) {
      context.strokeStyle = this.resolve(color);
      context.beginPath();
      for (const { start, end } of group) {
        const bend = wireBend(start, end);
        context.moveTo(start[0], start[1]);
        context.bezierCurveTo(start[0] + bend, start[1], end[0] - bend, end[1], end[0], end[1]);
      }
      context.stroke();
    }
  }

  /** Each as a body below its header, outlined if it is selected or has a problem. */
  nodes(nodes: readonly FlowNode[]): void {
    const { context } = this;
    this.fill(nodes, () => BODY_COLOR);
    this.fill(nodes, mainColor, true);
    context.lineWidth = 1.5 / this.scale;
    for (const [color, group] of byColor(nodes, outlineColor)) {
      context.strokeStyle = this.resolve(color);
      for (const { position, data } of group)
        context.strokeRect(position.x, position.y, data.geometry.width, data.geometry.height);
    }
  }

  /** Each as a block of one colour, with comment boxes behind the rest. */
  blocks(nodes: readonly FlowNode[]): void {
    const comments = nodes.filter(({ data }) => isComment(data.shape));
    this.context.globalAlpha = 0.3;
    this.fill(comments, ({ data }) => commentSettings(data.shape).color);
    this.context.globalAlpha = 1;
    this.fill(
      nodes.filter(({ data }) => !isComment(data.shape)),
      mainColor,
    );
  }
}
