import type { Plugin } from 'vite';
import { Op } from '../runtime/vm/opcodes.ts';

/**
 * Writes the VM's opcodes as numbers, as esbuild does by itself. Without that, the interpreter's
 * switch is a chain of comparisons and not a jump table.
 */
export function inlineOpcodes(): Plugin {
  return {
    name: 'inline-opcodes',
    enforce: 'pre',
    transform: {
      filter: { id: /runtime\/vm\/interpreter\.ts$/ },
      // Padded to the same length, so that source maps still hold.
      handler: (source) => ({
        code: source.replace(/\bOp\.(\w+)/g, (whole, name: keyof typeof Op) => String(Op[name]).padStart(whole.length)),
        map: null,
      }),
    },
  };
}
