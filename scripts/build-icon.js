// Draws the installers' icon from the page's. The margin is the one that macOS icons have.
import { chromium } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchOptions } from './browser.js';
import { ROOT } from './project.js';

const browser = await chromium.launch(await launchOptions());
const page = await browser.newPage({ viewport: { width: 1024, height: 1024 } });
await page.setContent(`<body style="margin: 100px">${readFileSync(join(ROOT, 'renderer', 'icon.svg'))}`);
await page.screenshot({ path: join(ROOT, 'build', 'icon.png'), omitBackground: true });
await browser.close();
