import { expect, expectAccessible, explore, openTab, panel, test } from './fixture.ts';
import { TWO_SIGNS } from './polynomials.ts';

/** What shows that each tab is complete. */
const TABS = {
  Coefficients: '.share-bar',
  Convergence: '.plot[data-state=drawn]',
  Orthants: 'tbody tr',
  'Compare methods': 'table[aria-busy=false]',
};

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the ${colorScheme} theme is accessible in every view and menu`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await explore(page, TWO_SIGNS, '&circuit=0&term=1.1');
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await expect(page.locator('.plot[data-state=drawn]')).toHaveCount(2);
    await expect(page.locator('.circuit-detail .katex').first()).toBeVisible();
    await expectAccessible(page);
    for (const [name, part] of Object.entries(TABS)) {
      await expect((await openTab(page, name)).locator(part).first()).toBeVisible();
      await expectAccessible(page, '.tabs');
    }
    for (const name of ['Share', 'Export', 'Examples', 'Method:', 'Syntax']) {
      await page.getByRole('button', { name }).first().click();
      await expectAccessible(page, ':popover-open');
      await page.keyboard.press('Escape');
    }
    await page.goto('./#/experiment?variables=2&terms=6&count=1');
    await page.getByRole('button', { name: 'Run' }).click();
    await expect(page.getByRole('status')).toContainText('Finished');
    await expect(page.locator('.plot[data-state=drawn]')).toHaveCount(4);
    await expectAccessible(page);
  });
}

test('the figures follow the chosen theme, and the choice is kept', async ({ page }) => {
  await explore(page, TWO_SIGNS);
  const title = panel(page, 'Newton polytope').locator('.xtitle');
  const light = await title.evaluate((text) => getComputedStyle(text).fill);
  await page.getByRole('button', { name: 'Use the dark theme' }).click();
  await expect(title).not.toHaveCSS('fill', light);
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});
