import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { root } from './processes.mjs';

export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';
const RULE = '-'.repeat(80);

/** The licences of the packages that these bundled files came from, as one text. */
export function noticesFor(files) {
  const folders = files.flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0] ?? [],
  );
  const notices = [...new Set(folders.map((folder) => resolve(root, folder)))].map(noticeOf).sort();
  return (
    ['This software includes the following, each under its own licence.', ...notices].join(`\n\n${RULE}\n\n`) + '\n'
  );
}

function noticeOf(folder) {
  const read = (file) => readFileSync(resolve(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  return [`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
}
