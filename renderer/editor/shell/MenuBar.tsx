import { Menubar } from 'radix-ui';
import type { ReactElement } from 'react';
import { MENUS, type Command } from '../commands/command.ts';
import { commandMenuItem } from '../commands/CommandButton.tsx';
import { MenuContent, type MenuEntry } from '../controls/Menu.tsx';
import logo from '../logo.svg';
import { useDocument } from '../state/document.ts';

function entriesOf(commands: readonly Command[]): MenuEntry[] {
  const groups = new Set(commands.map(({ menu }) => menu?.[1]));
  return [...groups].flatMap((group): MenuEntry[] => [
    'separator',
    ...commands.filter(({ menu }) => menu?.[1] === group).map(commandMenuItem),
  ]);
}

export function MenuBar({ commands }: { readonly commands: readonly Command[] }): ReactElement {
  const name = useDocument((state) => state.project.name);
  const menus = MENUS.map((title) => ({ title, listed: commands.filter(({ menu }) => menu?.[0] === title) }));
  return (
    <header className="menu-bar">
      <img src={logo} alt="" width={18} height={18} />
      <Menubar.Root aria-label="Main menu">
        {menus
          .filter(({ listed }) => listed.length > 0)
          .map(({ title, listed }) => (
            <Menubar.Menu key={title}>
              <Menubar.Trigger className="button button-ghost">{title}</Menubar.Trigger>
              <MenuContent parts={Menubar} entries={() => entriesOf(listed)} />
            </Menubar.Menu>
          ))}
      </Menubar.Root>
      <h1 className="truncate">{name}</h1>
    </header>
  );
}
