import { color, float, vector } from '#runtime/declare/pins.ts';
import { impureNode } from '#runtime/declare/simple-nodes.ts';
import { drawLine } from '#runtime/world/debug-display.ts';

export const drawDebugLine = impureNode('Debug.DrawLine', {
  title: 'Draw Debug Line',
  category: 'Development',
  description: 'Draws a line in the world.',
  unreal: 'KismetSystemLibrary.DrawDebugLine',
  developmentOnly: true,
  inputs: [
    vector('LineStart'),
    vector('LineEnd'),
    color('LineColor', { R: 1, G: 0, B: 0, A: 1 }),
    float('Duration', 0, { tooltip: 'Seconds. Zero draws it for one frame.' }),
  ],
  run: (start, end, lineColor, duration, { world }) =>
    drawLine(world.state.debug, { start, end, color: lineColor, until: world.time + (duration || 0) }),
});
