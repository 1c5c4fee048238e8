// Folders laid out as Electron's builds are, for each system. Their programs do not run.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import plist from 'plist';
import { NtExecutable, NtExecutableResource, Resource } from 'resedit';
import type { DesktopSystem } from '../desktop/electron-build.ts';

/** What `@electron/fuses` looks for, then the version of the wire, its length, and every fuse switched on. */
const FUSE_WIRE = `dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09${'1'.repeat(9)}`;

/** `name` is Electron's own, or that of an app that was packaged from it. Gives the program's path. */
export function writeStandIn(folder: string, system: DesktopSystem, name = 'Electron'): string {
  function write(file: string, contents: string | Uint8Array = file, mode = 0o644): string {
    const path = join(folder, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents, { mode });
    return path;
  }
  function writeBundle(bundle: string, program: string): string {
    const info = { CFBundleExecutable: program, CFBundleName: program, LSMinimumSystemVersion: '13.0' };
    write(`${bundle}/Contents/Info.plist`, plist.build({ ...info, ElectronAsarIntegrity: {} }));
    return write(`${bundle}/Contents/MacOS/${program}`, program, 0o755);
  }

  const archive = name === 'Electron' ? 'default_app.asar' : 'app.asar';
  for (const file of ['LICENSE', 'LICENSES.chromium.html']) write(file);
  if (system === 'mac') {
    const contents = `${name}.app/Contents`;
    for (const file of [archive, 'electron.icns', 'en.lproj/locale.pak']) write(`${contents}/Resources/${file}`);
    write(`${contents}/_CodeSignature/CodeResources`);
    for (const helper of [`${name} Helper`, `${name} Helper (GPU)`])
      writeBundle(`${contents}/Frameworks/${helper}.app`, helper);
    const framework = `${contents}/Frameworks/Electron Framework.framework`;
    write(`${framework}/Versions/A/Electron Framework`, FUSE_WIRE, 0o755);
    symlinkSync('A', join(folder, framework, 'Versions/Current'));
    symlinkSync('Versions/Current/Electron Framework', join(folder, framework, 'Electron Framework'));
    return writeBundle(`${name}.app`, name);
  }
  for (const file of [`resources/${archive}`, 'locales/en-US.pak', 'resources.pak']) write(file);
  const program = name === 'Electron' ? 'electron' : name;
  if (system === 'windows') {
    write(`${program}_wer.dll`);
    return write(`${program}.exe`, windowsProgram(name));
  }
  write('chrome-sandbox', '', 0o755);
  return write(program, FUSE_WIRE, 0o755);
}

function windowsProgram(name: string): Uint8Array {
  const executable = NtExecutable.createEmpty(false, false);
  const resources = NtExecutableResource.from(executable);
  const english = { lang: 1033, codepage: 1200 };
  const info = Resource.VersionInfo.createEmpty();
  info.setStringValues(english, { ProductName: name, CompanyName: `The makers of ${name}` });
  info.outputToResourceEntries(resources.entries);
  resources.entries.push({ type: 'INTEGRITY', id: 'ELECTRONASAR', bin: new ArrayBuffer(8), ...english });
  resources.outputResource(executable);
  return new Uint8Array(executable.generate());
}
