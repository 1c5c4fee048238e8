// The native menu: the commands that the page lists, and around them what only the shell can do. It replaces the
// default menu, whose Reload and page zoom take keys that the editor uses.
import type { MenuItemConstructorOptions as Item } from 'electron';
import type { ListedCommand, ListedMenu } from '#authoring/desktop-protocol.ts';
import type { RecentProject } from '#authoring/host-protocol.ts';

export interface MenuContext {
  readonly platform: NodeJS.Platform;
  readonly menus: readonly ListedMenu[];
  readonly recent: readonly RecentProject[];
  runCommand(id: string): void;
  editText(action: 'undo' | 'redo'): void;
  openProject(path: string): void;
  newWindow(): void;
}

/** On macOS, a text field gets these keys only by way of the menu. */
const TEXT_ACTIONS: Readonly<Record<string, 'undo' | 'redo'>> = { 'edit.undo': 'undo', 'edit.redo': 'redo' };

/** The editor has a Cut, Copy, Paste and Select All of its own, for nodes. These have their keys. */
const TEXT_ROLES: readonly Item[] = [
  { role: 'cut', label: 'Cut Text' },
  { role: 'copy', label: 'Copy Text' },
  { role: 'paste', label: 'Paste Text' },
  { role: 'selectAll', label: 'Select All Text' },
];

export function menuTemplate(context: MenuContext): Item[] {
  const { menus, recent } = context;
  const isMac = context.platform === 'darwin';
  const onMac = (...items: Item[]): Item[] => (isMac ? items : []);
  // Elsewhere, `&` would underline the next letter.
  const literal = (text: string): string => (isMac ? text : text.replaceAll('&', '&&'));

  function commandItem({ id, label, shortcut, enabled, checked }: ListedCommand): Item {
    const textAction = isMac ? TEXT_ACTIONS[id] : undefined;
    return {
      id,
      label: literal(label),
      enabled: enabled || textAction !== undefined,
      ...(checked !== undefined && { type: 'checkbox', checked }),
      accelerator: acceleratorOf(textAction === 'redo' ? 'Ctrl+Shift+Z' : shortcut, isMac),
      // The page handles every shortcut itself. macOS ignores this, and passes on the keys that the page left alone.
      registerAccelerator: false,
      click(_item, _window, { triggeredByAccelerator }) {
        if (!triggeredByAccelerator) context.runCommand(id);
        else if (textAction) context.editText(textAction);
      },
    };
  }

  const openRecent: Item = {
    label: 'Open Recent',
    enabled: recent.length > 0,
    submenu: recent.map(({ name, path, missing }) => ({
      label: literal(`${name} (${path})`),
      enabled: !missing,
      click: () => context.openProject(path),
    })),
  };
  const newWindow: Item = { label: 'New Window', click: () => context.newWindow() };
  // Without an accelerator of its own it takes Ctrl+W, which is within a finger's slip of walking forward.
  const closeWindow: Item = { role: 'close', label: 'Close Window', accelerator: 'CmdOrCtrl+Shift+W' };

  const additions: Readonly<Record<string, (groups: Item[][]) => Item[][]>> = {
    File: ([first = [], ...rest]) => [
      [...first, openRecent, newWindow],
      ...rest,
      isMac ? [closeWindow] : [closeWindow, { role: 'quit' }],
    ],
    Edit: ([history = onMac({ role: 'undo' }, { role: 'redo' }), ...rest]) => [history, onMac(...TEXT_ROLES), ...rest],
    Window: (groups) => [onMac({ role: 'minimize' }, { role: 'zoom' }), ...groups, [{ role: 'togglefullscreen' }]],
    Help: (groups) => [...groups, [{ role: 'toggleDevTools' }, ...(isMac ? [] : [{ role: 'about' } as const])]],
  };

  // With no page to list its menus, the shell's own are still there.
  const listed = menus.length > 0 ? menus : Object.keys(additions).map((title) => ({ title, groups: [] }));
  const bar = listed.flatMap(({ title, groups }: ListedMenu): Item[] => {
    const own = groups.map((group) => group.map(commandItem));
    const filled = (additions[title]?.(own) ?? own).filter((group) => group.length > 0);
    const submenu = filled.flatMap((group): Item[] => [{ type: 'separator' }, ...group]).slice(1);
    const role = isMac ? MAC_MENU_ROLES[title] : undefined;
    return submenu.length > 0 ? [{ label: title, submenu, ...(role && { role }) }] : [];
  });
  return [...onMac({ role: 'appMenu' }), ...bar];
}

/** These give the list of open windows, and the search field. */
const MAC_MENU_ROLES: Readonly<Record<string, Item['role']>> = { Window: 'window', Help: 'help' };

function acceleratorOf(shortcut: string | undefined, isMac: boolean): string | undefined {
  // Electron has no name for Pause.
  if (!shortcut || shortcut.endsWith('Pause')) return undefined;
  // On macOS, plain keys and those of the clipboard would be taken from text fields.
  if (isMac && (!/^(Ctrl\+|Alt\+|F\d)/.test(shortcut) || /^Ctrl\+[XCVA]$/.test(shortcut))) return undefined;
  return shortcut.replace('Ctrl', 'CmdOrCtrl').replace('Arrow', '');
}
