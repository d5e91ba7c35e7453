import { expect, expectAccessible, explore, input, panel, test, verdict } from './fixture.ts';
import { SUB_FOLDER } from './host.ts';
import { MOTZKIN, QUARTIC, TWO_SIGNS } from './polynomials.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test('a shared link brings back the settings and the selection, also embedded', async ({
  page,
}) => {
  await explore(page, TWO_SIGNS, '&method=tree');
  await page.getByRole('treeitem').nth(1).click();
  await page.getByRole('tab', { name: 'Convergence' }).click();
  await page.getByLabel('Term of the slider').selectOption('x³');
  await page.getByRole('button', { name: 'Share', exact: true }).click();
  await page.getByRole('button', { name: 'Copy link' }).click();
  await expect(page.getByText('The link is copied')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await expect(page).toHaveURL(link);
  await page.getByLabel('View to embed').selectOption('Search tree');
  const embedded = await page.getByLabel('Address of the view').inputValue();

  await page.goto('about:blank');
  await page.goto(link);
  await expect(page.getByRole('treeitem').nth(1)).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByRole('tabpanel', { name: 'Convergence' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Method: Traverse' })).toBeVisible();
  await expect(page.locator('.reading [data-selected]')).toHaveAttribute('data-term', '3,0');

  await page.goto(embedded);
  await expect(page.getByRole('navigation')).toHaveCount(0);
  await expect(page.getByRole('region')).toHaveCount(1);
  await expect(page.getByRole('treeitem').nth(1)).toHaveAttribute('aria-selected', 'true');
  await expect(verdict(page)).toContainText('Optimal');
  await expectAccessible(page);
});

test('back and forward go through polynomials and pages', async ({ page }) => {
  await explore(page, QUARTIC);
  await input(page).fill(MOTZKIN);
  await expect(verdict(page)).toContainText('Optimal 0 ≤');
  await page.goBack();
  await expect(input(page)).toHaveValue(QUARTIC);
  await expect(verdict(page)).toContainText('0.682055');
  await page.goForward();
  await expect(input(page)).toHaveValue(MOTZKIN);
  for (const name of ['Learn', 'Experiment']) {
    const link = page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name });
    await link.click();
    await expect(link).toHaveAttribute('aria-current', 'page');
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  }
  await page.getByRole('link', { name: 'Explore', exact: true }).click();
  await expect(input(page)).toHaveValue(MOTZKIN);
});

test('a broken or later link says so and keeps what it can', async ({ page }) => {
  await explore(page, QUARTIC, '&v=7&method=sage&node=99&circuit=99&step=999&sound=%3Cb%3E');
  await expect(page.getByRole('alert')).toContainText(/later version.*sound=/);
  await expect(verdict(page)).toContainText('Gap');
  await expect(panel(page, 'Certificate').locator('.katex').first()).toBeVisible();

  await page.goto('./#p=x%5E2%20%2');
  await expect(page.getByRole('alert').first()).toContainText('damaged');
  await expect(input(page)).toHaveValue(/^x\^2/);
  await page.goto('./#/embed?view=graph');
  await expect(page.getByRole('alert')).toContainText('no polynomial');
});

test.describe('from a sub-folder', () => {
  test.use({ serviceWorkers: 'allow' });
  test('it works, and after one visit also offline', async ({ page, context }) => {
    const paths: string[] = [];
    context.on('request', (request) => paths.push(new URL(request.url()).pathname));
    await page.goto(SUB_FOLDER);
    await expect(verdict(page)).toContainText('Optimal');
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    expect(paths.filter((path) => !path.startsWith(SUB_FOLDER))).toEqual([]);

    await context.setOffline(true);
    await page.goto('about:blank');
    await page.goto(`${SUB_FOLDER}#p=${encodeURIComponent(QUARTIC)}`);
    await expect(verdict(page)).toContainText('Optimal 0.682055');
    await expect(page.locator('.plot[data-state=drawn]')).toHaveCount(2);
    await page.getByRole('link', { name: 'Experiment' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toContainText(/experiment/i);
  });
});
