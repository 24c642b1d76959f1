import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';

/** A theme changes only colours, so only these rules can tell the themes apart. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

async function inBothThemes(page: Page, selector = 'html') {
  const found = [];
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    // Loading axe costs more than most checks. By default it is loaded twice for each, once into a new tab.
    const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
    const axe = new AxeBuilder({ page, axeSource }).setLegacyMode().options({ resultTypes: ['violations'] });
    if (selector !== 'html') axe.include(selector);
    if (colorScheme === 'dark') axe.withRules(COLOUR_RULES);
    for (const { id, impact, nodes } of (await axe.analyze()).violations)
      found.push({ impact, text: `${id} in the ${colorScheme} theme: ${nodes[0].html}` });
  }
  return found;
}

/** What axe rates serious or critical on the page in either theme, each with its first element. */
export async function seriousViolations(page: Page): Promise<string[]> {
  return (await inBothThemes(page))
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ text }) => text);
}

/** All that axe finds in a part of the page, in either theme. */
export async function violationsIn(page: Page, selector: string): Promise<string[]> {
  return (await inBothThemes(page, selector)).map(({ text }) => text);
}
