import { Check, ChevronRight, type LucideIcon } from 'lucide-react';
import { ContextMenu as RadixContextMenu, DropdownMenu, Menubar } from 'radix-ui';
import { useRef, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { shortcutLabel } from '../commands/shortcuts.ts';
import './popups.css';

export interface MenuItem {
  readonly label: string;
  readonly icon?: LucideIcon;
  /** Shown at the right. */
  readonly note?: string;
  readonly shortcut?: string;
  readonly disabled?: boolean;
  readonly checked?: boolean;
  /** Makes it a submenu. */
  readonly items?: readonly MenuEntry[];
  run?(): unknown;
}

/** `false` and `undefined` are left out, so that entries can be conditional. */
export type MenuEntry = MenuItem | 'separator' | false | undefined;

/** A function is called each time that the menu opens. */
export type MenuEntries = readonly MenuEntry[] | (() => readonly MenuEntry[]);

type Parts = typeof DropdownMenu | typeof RadixContextMenu | typeof Menubar;

interface ItemsProps {
  readonly parts: Parts;
  readonly entries: MenuEntries;
  choose(item: MenuItem): void;
}

function Items({ parts, entries, choose }: ItemsProps): ReactElement[] {
  const { Item, CheckboxItem, Separator, Sub, SubTrigger, SubContent, Portal } = parts as typeof DropdownMenu;
  const shown = (typeof entries === 'function' ? entries() : entries).filter((entry) => !!entry);
  return shown.map((entry, index) => {
    if (entry === 'separator') return <Separator key={index} className="menu-separator" />;
    const Icon = entry.checked ? Check : entry.icon;
    const shared = { className: 'menu-item', disabled: entry.disabled };
    const face = (
      <>
        {Icon ? <Icon /> : <span className="lucide" />}
        <span className="spacer truncate">{entry.label}</span>
        {entry.note && (
          <span className="shortcut" aria-hidden>
            {entry.note}
          </span>
        )}
        {entry.shortcut && (
          <kbd className="shortcut" aria-hidden>
            {shortcutLabel(entry.shortcut)}
          </kbd>
        )}
      </>
    );
    if (entry.items)
      return (
        <Sub key={index}>
          <SubTrigger {...shared}>
            {face}
            <ChevronRight />
          </SubTrigger>
          <Portal>
            <SubContent className="popup menu" collisionPadding={8}>
              <Items parts={parts} entries={entry.items} choose={choose} />
            </SubContent>
          </Portal>
        </Sub>
      );
    const Row = entry.checked === undefined ? Item : CheckboxItem;
    const state = entry.checked === undefined ? {} : { checked: entry.checked };
    return (
      <Row key={index} {...shared} {...state} onSelect={() => choose(entry)}>
        {face}
      </Row>
    );
  });
}

export function MenuContent({ parts, entries }: Omit<ItemsProps, 'choose'>): ReactElement {
  const { Portal, Content } = parts as typeof DropdownMenu;
  const chosen = useRef<MenuItem>(undefined);
  // An item runs once its menu has closed, so that a field or dialog that it opens keeps the focus.
  const runChosen = (event: Event): void => {
    const item = chosen.current;
    chosen.current = undefined;
    if (!item) return;
    event.preventDefault();
    item.run?.();
  };
  return (
    <Portal>
      <Content
        className="popup menu"
        align="start"
        collisionPadding={8}
        onCloseAutoFocus={runChosen}
        onKeyDown={(event) => event.stopPropagation()}
        onClick={(event) => event.stopPropagation()}
      >
        <Items parts={parts} entries={entries} choose={(item) => (chosen.current = item)} />
      </Content>
    </Portal>
  );
}

interface MenuProps {
  readonly entries: MenuEntries;
  readonly children: ReactElement;
}

/** Opens below its child, which is a button. */
export function Menu({ entries, children }: MenuProps): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <MenuContent parts={DropdownMenu} entries={entries} />
    </DropdownMenu.Root>
  );
}

/** Opens on a right click in its child. */
export function ContextMenu({ entries, children }: MenuProps): ReactElement {
  return (
    <RadixContextMenu.Root modal={false}>
      <RadixContextMenu.Trigger asChild>{children}</RadixContextMenu.Trigger>
      <MenuContent parts={RadixContextMenu} entries={entries} />
    </RadixContextMenu.Root>
  );
}

interface MenuAtProps {
  /** In window coordinates. */
  readonly at: { readonly x: number; readonly y: number };
  readonly entries: MenuEntries;
  onClose(): void;
}

/** A menu that is open for as long as it is mounted, for canvases that work out for themselves what was clicked. */
export function MenuAt({ at, entries, onClose }: MenuAtProps): ReactElement {
  return (
    <DropdownMenu.Root open modal={false} onOpenChange={onClose}>
      {createPortal(
        <DropdownMenu.Trigger className="menu-anchor" aria-label="Actions" style={{ left: at.x, top: at.y }} />,
        document.body,
      )}
      <MenuContent parts={DropdownMenu} entries={entries} />
    </DropdownMenu.Root>
  );
}
