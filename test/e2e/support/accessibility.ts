import { expect, type Page } from '@playwright/test';
import axe from 'axe-core';

/** The mirror is transparent and the text is on canvases, so it has no contrast to judge. The themes' test does that. */
const OPTIONS: axe.RunOptions = {
  preload: false,
  resultTypes: ['violations'],
  rules: { 'color-contrast': { enabled: false } },
};

/**
 * Fails if axe-core finds anything serious or critical in a page. `what` names the page's state in that message, and
 * `exclude` has the selectors of parts that another call checks.
 */
export async function expectAccessible(page: Page, what = 'The page', exclude: string[] = []): Promise<void> {
  // As an expression, which the page's content security policy does not apply to.
  if (!(await page.evaluate("'axe' in globalThis"))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(
    `axe.run(${JSON.stringify({ exclude })}, ${JSON.stringify(OPTIONS)})`,
  );
  const faults = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`));
  expect.soft(faults, `${what} is accessible`).toEqual([]);
}
