import { DESKTOP_GLOBAL, type Desktop } from '#authoring/desktop-protocol.ts';

/** The desktop shell, or nothing in a browser. */
export const desktop: Desktop<File> | undefined = Reflect.get(globalThis, DESKTOP_GLOBAL);
