// Draws electron/icon.png from the editor's logo. Run it after changing the logo.
import { chromium } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium } from './chromium-binary.mjs';
import { root } from './processes.mjs';

const SIZE = 1024;
/** Icons on macOS leave this margin, and look too large without it. */
const MARGIN = 100;

const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage({ viewport: { width: SIZE, height: SIZE } });
const logo = readFileSync(join(root, 'renderer', 'editor', 'logo.svg'), 'utf8');
await page.setContent(`<body style="margin: ${MARGIN}px; overflow: hidden">${logo}</body>`);
await page.screenshot({ path: join(root, 'electron', 'icon.png'), omitBackground: true });
await browser.close();
