import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

/** A Chromium-based browser that is already on this machine. `WIREWORK_CHROMIUM` names one outright. */
export function findChromium(env = process.env) {
  if (env.WIREWORK_CHROMIUM) return env.WIREWORK_CHROMIUM;
  const within = (folders, names) => names.flatMap((name) => folders.filter(Boolean).map((at) => join(at, name)));
  return [
    ...within((env.PATH ?? '').split(delimiter), COMMANDS),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], WINDOWS_PROGRAMS),
  ].find((path) => existsSync(path));
}
