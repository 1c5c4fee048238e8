// Counts what a page asks of WebGL, below three.js, so that nothing that it forgets is missed.

export interface GpuCounts {
  /** By kind: those that were created and not yet deleted. */
  liveResources: Record<string, number>;
  /** In the latest picture, shadows included. */
  drawCalls: number;
  pictures: number;
}

type Method = (this: unknown, ...given: unknown[]) => unknown;

/** Runs in the page before its own scripts, and so can use nothing from this module. */
export function countGpuUse(): void {
  const counts = Object.assign(window, { liveResources: { Context: 0 }, drawCalls: 0, pictures: 0 }) as GpuCounts;
  const after = (prototype: object, name: string, note: (result: unknown, first: unknown) => void): void => {
    const methods = prototype as Record<string, Method>;
    const original = methods[name]!;
    methods[name] = function (...given) {
      const result = original.apply(this, given);
      note(result, given[0]);
      return result;
    };
  };
  const gl = WebGL2RenderingContext.prototype;

  for (const kind of ['Buffer', 'Texture', 'VertexArray', 'Program', 'Shader', 'Framebuffer', 'Renderbuffer']) {
    const live = new Set();
    counts.liveResources[kind] = 0;
    after(gl, `create${kind}`, (made) => (counts.liveResources[kind] = live.add(made).size));
    after(gl, `delete${kind}`, (_, gone) => live.delete(gone) && (counts.liveResources[kind] = live.size));
  }
  after(HTMLCanvasElement.prototype, 'getContext', (_, type) => type === 'webgl2' && counts.liveResources.Context!++);

  // A picture is drawn within one task.
  let calls = 0;
  const endPicture = (): void => {
    Object.assign(counts, { drawCalls: calls, pictures: counts.pictures + 1 });
    calls = 0;
  };
  for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'])
    after(gl, name, () => calls++ === 0 && queueMicrotask(endPicture));
}
