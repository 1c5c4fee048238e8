import { existsSync } from 'node:fs';
import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { Data, NtExecutable, NtExecutableResource, Resource } from 'resedit';
import { attempt } from '../failure.ts';
import type { AppIcon } from './app-icon.ts';
import type { AppIdentity } from './app-identity.ts';

const ICON_SIZES = [16, 24, 32, 48, 64, 256];
const ENGLISH = { lang: 1033, codepage: 1200 };

/** Gives the program in `folder` the game's name, version and icon. */
export async function brandWindowsApp(folder: string, program: string, app: AppIdentity, icon: AppIcon): Promise<void> {
  const bytes = await readFile(join(folder, program));
  // A signature would not hold for the changed program, so it is left out.
  const executable = attempt(`${program} is not a Windows program`, () =>
    NtExecutable.from(bytes, { ignoreCert: true }),
  );
  const resources = NtExecutableResource.from(executable);
  // This is the checksum of the archive that the program came with.
  resources.removeResourceEntry('INTEGRITY', 'ELECTRONASAR');

  const [group = { id: 1, lang: ENGLISH.lang }] = Resource.IconGroupEntry.fromEntries(resources.entries);
  const icons = ICON_SIZES.map((size) => Data.RawIconItem.from(new Uint8Array(icon(size)).buffer, size, size, 32));
  Resource.IconGroupEntry.replaceIconsForResource(resources.entries, group.id, group.lang, icons);

  const [info = Resource.VersionInfo.createEmpty()] = Resource.VersionInfo.fromEntries(resources.entries);
  const [language = ENGLISH] = info.getAllLanguagesForStringValues();
  const fileName = `${app.fileName}.exe`;
  info.removeAllStringValues(language);
  info.setStringValues(language, {
    ProductName: app.name,
    FileDescription: app.name,
    InternalName: app.fileName,
    OriginalFilename: fileName,
  });
  info.setFileVersion(app.version, Number(language.lang));
  info.setProductVersion(app.version, Number(language.lang));
  info.outputToResourceEntries(resources.entries);

  resources.outputResource(executable);
  await rm(join(folder, program));
  await writeFile(join(folder, fileName), new Uint8Array(executable.generate()));

  // Electron finds its crash helper by the program's name.
  const crashHelper = join(folder, `${basename(program, '.exe')}_wer.dll`);
  if (existsSync(crashHelper)) await rename(crashHelper, join(folder, `${app.fileName}_wer.dll`));
}
