import { findInstallation, type Installation } from '../installation.ts';
import { scratchFolder } from './scratch-folder.ts';

/** An installation whose player is a few bytes. */
export function installationWithPlayer(): Installation {
  const player = { 'player/boot.js': 'boot', 'player/player.js': 'play', 'player/THIRD-PARTY-NOTICES.txt': 'notices' };
  const appFolder = scratchFolder({ ...player, 'package.json': '{"version":"1.2.3"}' });
  return findInstallation(appFolder, { WIREWORK_HOME: scratchFolder() });
}
