import { expect, test, vi } from 'vitest';
import { menuTemplate } from './menu.ts';

const command = (id, label, more) => ({ id, label, enabled: true, ...more });
const MENUS = [
  { title: 'File', groups: [[command('new', 'New')], [command('save', 'Save', { shortcut: 'Ctrl+S' })]] },
  { title: 'Edit', groups: [[command('edit.undo', 'Undo Cut & Run', { shortcut: 'Ctrl+Z', enabled: false })]] },
  { title: 'Asset', groups: [] },
  { title: 'Go', groups: [[command('back', 'Back', { shortcut: 'Alt+ArrowLeft' })]] },
  { title: 'Play', groups: [[command('stop', 'Stop', { shortcut: 'Escape', checked: true })]] },
  { title: 'Window', groups: [] },
  { title: 'Help', groups: [] },
];

function build(platform, menus = MENUS) {
  const context = { platform, menus, recent: [], runCommand: vi.fn(), editText: vi.fn() };
  const bar = menuTemplate(context);
  const outline = bar.map(({ role, label, submenu = [] }) =>
    [role ?? label, ...submenu.map((item) => item.role ?? item.label ?? '-')].join(' | '),
  );
  const item = (id) => bar.flatMap(({ submenu = [] }) => submenu).find((candidate) => candidate.id === id);
  return { ...context, outline, item };
}

test("on Windows and Linux the page's commands stand among the shell's, with no Reload or page zoom", () => {
  const { outline, item } = build('win32');
  expect(outline).toEqual([
    'File | New | Open Recent | New Window | - | Save | - | close | quit',
    'Edit | Undo Cut && Run',
    'Go | Back',
    'Play | Stop',
    'Window | togglefullscreen',
    'Help | toggleDevTools | about',
  ]);
  expect(item('save')).toMatchObject({ accelerator: 'CmdOrCtrl+S', registerAccelerator: false });
  expect(item('back').accelerator).toBe('Alt+Left');
  expect(item('stop')).toMatchObject({ type: 'checkbox', checked: true, accelerator: 'Escape' });
  expect(item('edit.undo').enabled).toBe(false);
});

test('macOS gets its roles, even with no page', () => {
  expect(build('darwin').outline).toContain('Edit | Undo Cut & Run | - | cut | copy | paste | selectAll');
  expect(build('darwin', []).outline).toEqual([
    'appMenu',
    'File | Open Recent | New Window | - | close',
    'Edit | undo | redo | - | cut | copy | paste | selectAll',
    'window | minimize | zoom | - | togglefullscreen',
    'help | toggleDevTools',
  ]);
});

test('on macOS, keys that the page left alone run no command, and undo in a text field undoes text', () => {
  const { item, runCommand, editText } = build('darwin');
  expect(item('stop').accelerator).toBeUndefined();
  const copying = [{ title: 'Edit', groups: [[command('copy', 'Copy', { shortcut: 'Ctrl+C' })]] }];
  expect(build('darwin', copying).item('copy').accelerator).toBeUndefined();
  expect(item('edit.undo').enabled).toBe(true);
  for (const id of ['save', 'edit.undo']) item(id).click(null, null, { triggeredByAccelerator: true });
  expect([runCommand.mock.calls, editText.mock.calls]).toEqual([[], [['undo']]]);
  item('edit.undo').click(null, null, {});
  expect(runCommand).toHaveBeenCalledExactlyOnceWith('edit.undo');
});
