// The search here would run for hours, so no test depends on how fast it is.
import type { Page } from '@playwright/test';
import { expect, input, settled, test, verdict } from './fixture.ts';
import { ENDLESS, QUARTIC } from './polynomials.ts';

const stopButton = (page: Page) => page.getByRole('button', { name: 'Stop' });
async function solver(page: Page) {
  const workers = page.workers().filter((it) => it.url().includes('solver-worker'));
  const names = await Promise.all(workers.map((it) => it.evaluate(() => self.name).catch(String)));
  return workers[names.lastIndexOf('solver')];
}
const nodeCount = async (page: Page) =>
  Number(/([\d,]+) node/.exec((await verdict(page).textContent())!)?.[1].replaceAll(',', '') ?? 0);

async function startEndless(page: Page, keys = ''): Promise<void> {
  await page.goto(`./#p=${encodeURIComponent(ENDLESS.text)}${ENDLESS.keys}${keys}`);
}

test('the tree grows, Stop leaves a proved bound, and the search goes on', async ({ page }) => {
  await startEndless(page);
  await expect(verdict(page)).toContainText(/Searching.*estimate/);
  await expect(verdict(page)).not.toContainText('checked');
  const seen = await nodeCount(page);
  await expect.poll(() => nodeCount(page)).toBeGreaterThan(seen);
  await expect(page.getByRole('treeitem').nth(2)).toBeAttached();

  await stopButton(page).click();
  await settled(page);
  await expect(verdict(page)).toContainText(/Stopped −[\d.]+ ≤ min p ≤ .*proof checked exactly/);
  const stoppedAt = await nodeCount(page);
  await page.getByRole('button', { name: 'Go on' }).click();
  await expect.poll(() => nodeCount(page)).toBeGreaterThan(stoppedAt);

  await test.step('typing drops it', async () => {
    await input(page).selectText();
    await page.keyboard.type(QUARTIC);
    await expect(input(page)).toHaveValue(QUARTIC);
    await expect(verdict(page)).toContainText('Optimal 0.682055');
    await expect(stopButton(page)).toHaveCount(0);
  });
});

test('a time limit ends the search, and offers more time', async ({ page }) => {
  await startEndless(page, '&time=0.05');
  await expect(verdict(page)).toContainText(/Stopped.*time limit/);
  await expect(page.getByRole('button', { name: 'Go on for 10 s' })).toBeVisible();
});

test('a worker that dies is reported, and one that hangs is replaced', async ({ page }) => {
  await startEndless(page);
  await expect(stopButton(page)).toBeVisible();
  await (await solver(page)).evaluate(() => void setTimeout(() => close()));
  await expect(page.getByRole('alert')).toContainText('worker died');
  await expect(verdict(page)).toContainText('cut off');
  await expect(verdict(page)).not.toContainText('estimate');

  await input(page).fill(QUARTIC);
  await expect(verdict(page)).toContainText('Optimal 0.682055');
  await expect(page.getByRole('alert')).toHaveCount(0);

  const hanging = await solver(page);
  await hanging.evaluate(() =>
    addEventListener('message', () => {
      for (;;);
    }),
  );
  await input(page).fill('x^2 + 4');
  await expect(verdict(page)).toContainText('Optimal 4 ≤');
  await input(page).fill('x^2 + 5');
  await expect(verdict(page)).toContainText('Optimal 5 ≤');
  expect(await solver(page)).not.toBe(hanging);
});
