// What the editor's page and the desktop shell tell each other about windows and menus. Files go through the host.

/** The preload script puts a `Desktop` in the page's global of this name. A browser has none. */
export const DESKTOP_GLOBAL = 'wireworkDesktop';
/** The shell calls the page's global function of this name with the id of a command chosen from the native menu. */
export const COMMAND_FUNCTION = 'wireworkCommand';

export const MENUS_CHANNEL = 'menus';
export const OPEN_CHANNEL = 'open';

export interface ListedCommand {
  readonly id: string;
  readonly label: string;
  readonly shortcut?: string;
  readonly enabled: boolean;
  readonly checked?: boolean;
}

export interface ListedMenu {
  readonly title: string;
  /** Lines separate the groups. */
  readonly groups: readonly (readonly ListedCommand[])[];
}

export interface Desktop<DroppedFile> {
  showMenus(menus: readonly ListedMenu[]): void;
  /** Shows the project in the window that has it, else in this one if it has none, else in a new one. */
  openProject(path: string): void;
  /** Does the same with a project's folder or its `wirework.json`. False if the file does not lie on a disk. */
  openDropped(file: DroppedFile): boolean;
}
