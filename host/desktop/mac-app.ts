import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { copyFile, readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import plist, { type PlistObject } from 'plist';
import { icnsOf, type AppIcon } from './app-icon.ts';
import type { AppIdentity } from './app-identity.ts';

const HELPER = /^(.*)( Helper(?: \((\w+)\))?)\.app$/;
/** These describe the app that the bundle held before. */
const STALE_KEYS = /^(ElectronAsarIntegrity|CFBundle(DocumentTypes|URLTypes|IconName)|NSHumanReadableCopyright)$/;

/** Gives a copied bundle, and the helpers in it, the game's name, version and icon. */
export async function brandMacApp(bundle: string, program: string, app: AppIdentity, icon: AppIcon): Promise<void> {
  const version = { CFBundleVersion: app.version, CFBundleShortVersionString: app.version };
  await writeFile(join(bundle, 'Contents', 'Resources', 'icon.icns'), icnsOf(icon));
  await renameProgram(bundle, program, app.fileName, {
    ...version,
    CFBundleIdentifier: app.bundleId,
    CFBundleDisplayName: app.name.replace(/\p{Cc}/gu, ' '),
    CFBundleIconFile: 'icon.icns',
    LSApplicationCategoryType: 'public.app-category.games',
  });

  // Electron finds its helpers by the bundle's name.
  const frameworks = join(bundle, 'Contents', 'Frameworks');
  for (const entry of await readdir(frameworks)) {
    const [, owner, suffix, kind] = HELPER.exec(entry) ?? [];
    if (!suffix) continue;
    const name = app.fileName + suffix;
    const CFBundleIdentifier = [app.bundleId, 'helper', kind].filter(Boolean).join('.');
    await renameProgram(join(frameworks, entry), owner + suffix, name, { ...version, CFBundleIdentifier });
    await rename(join(frameworks, entry), join(frameworks, `${name}.app`));
  }
}

async function renameProgram(bundle: string, from: string, to: string, changes: PlistObject): Promise<void> {
  const contents = join(bundle, 'Contents');
  await rename(join(contents, 'MacOS', from), join(contents, 'MacOS', to));
  const file = join(contents, 'Info.plist');
  const kept = Object.entries(plist.parse(await readFile(file, 'utf8'))).filter(([key]) => !STALE_KEYS.test(key));
  const names = { CFBundleExecutable: to, CFBundleName: to, CFBundleDisplayName: to };
  await writeFile(file, plist.build({ ...Object.fromEntries(kept), ...names, ...changes }));
}

/** In Electron's zip these lie beside the bundle, and they must go wherever it goes. */
export async function copyMacLicences(source: string, bundle: string): Promise<void> {
  if (!source.endsWith('Electron.app')) return;
  for (const name of ['LICENSE', 'LICENSES.chromium.html']) {
    const licence = join(dirname(source), name);
    if (existsSync(licence)) await copyFile(licence, join(bundle, 'Contents', 'Resources', name));
  }
}

/** A changed bundle does not start until it is signed again. `codesign` is part of macOS, and needs no certificate. */
export async function signMacApp(bundle: string): Promise<void> {
  // Attributes left by Finder or a download would make the signing fail.
  await promisify(execFile)('/usr/bin/xattr', ['-cr', bundle]);
  await promisify(execFile)('/usr/bin/codesign', ['--force', '--deep', '--sign', '-', bundle]);
}
