import { Menubar } from 'radix-ui';
import type { ReactElement } from 'react';
import type { Command } from '../commands/command.ts';
import { commandMenuItem } from '../commands/CommandButton.tsx';
import { menusOf, type CommandMenu } from '../commands/menus.ts';
import { MenuContent, type MenuEntry } from '../controls/Menu.tsx';
import { desktop } from '../desktop/desktop.ts';
import { useNativeMenu } from '../desktop/native-menu.ts';
import logo from '../logo.svg';
import { useDocument } from '../state/document.ts';

function entriesOf({ groups }: CommandMenu): MenuEntry[] {
  return groups.flatMap((group): MenuEntry[] => ['separator', ...group.map(commandMenuItem)]);
}

export function MenuBar({ commands }: { readonly commands: readonly Command[] }): ReactElement {
  const name = useDocument((state) => state.project.name);
  useNativeMenu(commands);
  if (desktop) return <h1 className="native-title">{name}</h1>;
  return (
    <header className="menu-bar">
      <img src={logo} alt="" width={18} height={18} />
      <Menubar.Root aria-label="Main menu">
        {menusOf(commands)
          .filter(({ groups }) => groups.length > 0)
          .map((menu) => (
            <Menubar.Menu key={menu.title}>
              <Menubar.Trigger className="button button-ghost">{menu.title}</Menubar.Trigger>
              <MenuContent parts={Menubar} entries={() => entriesOf(menu)} />
            </Menubar.Menu>
          ))}
      </Menubar.Root>
      <h1 className="truncate">{name}</h1>
    </header>
  );
}
