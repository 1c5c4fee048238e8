import { MENUS, type Command } from './command.ts';

export interface CommandMenu {
  readonly title: string;
  readonly groups: readonly (readonly Command[])[];
}

/** Sorts commands into the menus of the menu bar. A menu that none of them is in has no groups. */
export function menusOf(commands: readonly Command[]): CommandMenu[] {
  return MENUS.map((title) => {
    const listed = commands.filter(({ menu }) => menu?.[0] === title);
    const names = new Set(listed.map(({ menu }) => menu?.[1]));
    return { title, groups: [...names].map((name) => listed.filter(({ menu }) => menu?.[1] === name)) };
  });
}
