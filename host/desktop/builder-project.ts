// A project that electron-builder turns into a game's installer, on a machine with Node and a connection.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NOTICES_FILE, type Files } from '../export/game-page.ts';
import type { Installation } from '../installation.ts';
import type { DesktopSystem } from './electron-build.ts';
import { jsonBytes, type GameApp } from './game-app.ts';

const BUILDER_FLAGS: Readonly<Record<DesktopSystem, string>> = { windows: '--win', mac: '--mac', linux: '--linux' };

export function builderProject(app: GameApp, system: DesktopSystem, { appFolder }: Installation): Files {
  const { id, bundleId, fileName, version } = app.identity;
  const devDependencies: object = JSON.parse(readFileSync(join(appFolder, 'game', 'tools.json'), 'utf8'));
  const scripts = { start: 'electron app', dist: `electron-builder ${BUILDER_FLAGS[system]} --publish never` };
  // JSON and not YAML, and the plain form of the name, which electron-builder puts into the scripts of installers.
  const configuration = {
    appId: bundleId,
    productName: fileName,
    icon: 'app/icon.png',
    publish: null,
    directories: { app: 'app', output: 'release' },
    npmRebuild: false,
    extraResources: [NOTICES_FILE],
    electronFuses: {
      runAsNode: false,
      enableNodeOptionsEnvironmentVariable: false,
      enableNodeCliInspectArguments: false,
      grantFileProtocolExtraPrivileges: false,
      resetAdHocDarwinSignature: true,
    },
    win: { target: 'nsis' },
    mac: { target: 'dmg', category: 'public.app-category.games' },
    linux: { target: 'AppImage', category: 'Game' },
  };
  return new Map([
    ['package.json', jsonBytes({ name: id, version, private: true, scripts, devDependencies })],
    ['electron-builder.json', jsonBytes(configuration)],
    [NOTICES_FILE, app.notices],
    ...Array.from(app.files, ([path, bytes]) => [`app/${path}`, bytes] as const),
  ]);
}
