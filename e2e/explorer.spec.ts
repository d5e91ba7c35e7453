import { GALLERY } from '../src/views/gallery.ts';
import { expect, explore, input, panel, settled, test, verdict } from './fixture.ts';
import { MOTZKIN, QUARTIC, TWO_SIGNS } from './polynomials.ts';

test('opens on a solved example, and solves as one types', async ({ page }) => {
  await page.goto('./');
  await expect(verdict(page)).toContainText('Optimal');
  await input(page).fill(QUARTIC);
  await expect(verdict(page)).toContainText(/Optimal 0\.682055 ≤ min p .* proof checked exactly/);
  const nodes = panel(page, 'Search tree').getByRole('treeitem');
  await expect(nodes).toHaveCount(3);
  await expect(nodes.first()).toHaveAccessibleName(/Root .* bound 0, branched/);
  await expect(panel(page, 'Search tree')).toContainText(
    'x ≥ 0 makes x³ positive, so the bound rose from 0 to 0.682055.',
  );
  await expect(page.getByText('1 variable (x), 4 terms, degree 4')).toBeVisible();
  await expect(page.locator('.reading .formula-term')).toHaveCount(4);
  await expect(page.locator('.reading annotation')).toHaveText(['x^{4}', 'x^{3}', 'x']);

  await test.step('a mistake is marked, and the last picture stays, dimmed', async () => {
    await input(page).fill('x^4 + <b>y');
    await expect(page.getByRole('alert')).toContainText('At character 7');
    await expect(page.locator('.entry mark')).toHaveText('<b>');
    await expect(nodes).toHaveCount(3);
    await expect(verdict(page)).toContainText('for the last text that could be read');
    await expect(page.locator('.panel').first()).toHaveCSS('opacity', '0.45');
    await input(page).fill(MOTZKIN);
    await expect(verdict(page)).toContainText('Optimal 0 ≤ min p');
    await expect(page.getByRole('alert')).toHaveCount(0);
  });

  await test.step('the gallery and the syntax help', async () => {
    await page.getByRole('button', { name: 'Examples' }).click();
    await page.getByRole('button', { name: GALLERY[1].title }).click();
    await expect(input(page)).toHaveValue(GALLERY[1].text);
    await expect(page.getByText(GALLERY[1].lookAt)).toBeVisible();
    await page.getByRole('button', { name: 'Syntax' }).click();
    await expect(page.getByRole('dialog', { name: 'Syntax help' })).toContainText('LaTeX');
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toHaveCount(0);
  });
});

test('a gap, no bound and unbounded each say what to try next', async ({ page }) => {
  await explore(page, QUARTIC, '&method=sage');
  await expect(verdict(page)).toContainText('Gap');
  await page.getByRole('button', { name: 'Try Cuts' }).click();
  await expect(verdict(page)).toContainText('Optimal 0.682055');

  await explore(page, '(x - y)^4 + 1', '&method=sage');
  await expect(verdict(page)).toContainText(/No bound found.*stronger method/);
  await expect(verdict(page)).not.toContainText(/unbounded/i);

  await input(page).fill('x^3 + y^2');
  await expect(verdict(page)).toContainText(/Unbounded p → −∞ along the curve x = −t.*even powers/);
});

test('every method and variant can be chosen', async ({ page }) => {
  await explore(page, TWO_SIGNS);
  await page.getByRole('button', { name: 'Method:' }).click();
  const expected = {
    SONC: 'Gap',
    SAGE: 'Gap',
    Fork: 'Optimal',
    'Sparse traverse': 'Optimal',
    Traverse: 'Optimal',
  };
  for (const [name, status] of Object.entries(expected)) {
    await page.getByRole('radio', { name, exact: true }).check();
    await settled(page);
    await expect(verdict(page)).toContainText(status);
  }
  await page.getByLabel('Next node').selectOption('Depth first');
  await page.getByLabel('Bound of a node').selectOption('SONC first, then SAGE');
  await page.getByLabel('Cover for SONC').selectOption('Extended cover');
  await expect(page).toHaveURL(
    /method=tree&order=depth-first&relaxation=sonc-then-sage&cover=extended/,
  );
  await page.getByLabel('Time limit').fill('-1');
  await expect(page.getByText('must be a number above 0')).toBeVisible();
  await page.getByLabel('Limit on nodes').fill('2');
  await expect(verdict(page)).toContainText('limit on nodes');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Allow 8 nodes' }).click();
  await expect(verdict(page)).toContainText('Optimal');
});

test('a slider moves any coefficient, through zero too', async ({ page }) => {
  await explore(page, 'x^2 - 2*x + 3');
  const slider = page.getByRole('slider', { name: 'Coefficient of x', exact: true });
  await slider.fill('0');
  await expect(input(page)).toHaveValue('x^2 + 3');
  await slider.press('End');
  await expect(input(page)).toHaveValue('x^2 + 5*x + 3');
  await expect(verdict(page)).toContainText('Optimal −3.25 ≤');
  await expect(panel(page, 'Certificate')).toContainText('3.25');

  await page.locator('.reading [data-term="2"]').click();
  await expect(
    panel(page, 'Certificate').locator('[data-term="2"][data-selected]').first(),
  ).toBeVisible();
  await page.getByRole('slider', { name: 'Coefficient of x²' }).press('Home');
  await expect(verdict(page)).toContainText('Unbounded');
});

test.describe('when a view cannot load', () => {
  test.use({ expectedErrors: /ERR_FAILED|dynamically imported module/ });
  test('the rest of the page works', async ({ page }) => {
    await page.route('**/PolytopeView*.js', (route) => route.abort());
    await explore(page, QUARTIC);
    await expect(panel(page, 'Newton polytope')).toContainText('This view failed');
    await input(page).fill(MOTZKIN);
    await expect(verdict(page)).toContainText('Optimal 0 ≤');
    await expect(page.getByRole('treeitem')).toHaveCount(1);
  });
});

test('nothing sticks out of a narrow screen, and the tabs take the keyboard', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await explore(page, TWO_SIGNS);
  const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  for (const name of ['Share', 'Export', 'Examples', 'Method:', 'Syntax']) {
    await page.getByRole('button', { name }).first().click();
    const { x, width } = (await page.getByRole('dialog').boundingBox())!;
    expect([name, x >= 0 && x + width <= 360]).toEqual([name, true]);
    await page.keyboard.press('Escape');
  }
  await page.getByRole('tab', { name: 'Graph' }).focus();
  for (const name of ['Coefficients', 'Convergence', 'Orthants', 'Compare methods', 'Graph']) {
    await page.keyboard.press('ArrowRight');
    await expect(
      page.getByRole('tabpanel', { name }).locator('.view-box > :not(.loading)').first(),
    ).toBeVisible();
    expect(await overflow()).toBeLessThanOrEqual(0);
  }
});
