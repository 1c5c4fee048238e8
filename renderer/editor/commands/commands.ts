// Every command of the editor. A feature adds its list here; menus keep this order.
// Those with `menu: ['Asset', 'selected']` act on the workspace's `selectedAsset`, and the Content Browser's context
// menu shows them too.
import type { Command } from './command.ts';
import { EDIT_COMMANDS } from './edit-commands.ts';

export const COMMANDS: readonly Command[] = [
  // Documents
  ...EDIT_COMMANDS,
];
