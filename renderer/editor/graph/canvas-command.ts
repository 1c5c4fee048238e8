// Commands that act on the canvas in front.
import type { Command } from '../commands/command.ts';
import { activeCanvas, type Canvas } from './canvas.ts';

export const GRAPH_SCOPE = 'graph';

type Face = Pick<Command, 'title' | 'icon' | 'shortcuts' | 'menu' | 'checked'>;

export function canvasCommand(
  id: string,
  face: Face,
  run: (canvas: Canvas) => unknown,
  enabled: (canvas: Canvas) => boolean = () => true,
): Command {
  return {
    ...face,
    id: `graph.${id}`,
    scope: GRAPH_SCOPE,
    enabled() {
      const canvas = activeCanvas();
      return canvas !== undefined && enabled(canvas);
    },
    run() {
      const canvas = activeCanvas();
      canvas?.focus();
      return canvas && run(canvas);
    },
  };
}
