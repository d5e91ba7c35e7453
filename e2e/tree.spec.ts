import { writeCertificate } from '../src/certificate/file.ts';
import { ZERO } from '../src/exact/rational.ts';
import { parsePolynomial } from '../src/reading/read.ts';
import { expect, explore, panel, test, verdict } from './fixture.ts';
import { QUARTIC, TWO_SIGNS } from './polynomials.ts';

const SELECTED = '[role=treeitem][aria-selected=true]';

test('keys and clicks select, fold, zoom and pan, and the other views follow', async ({ page }) => {
  await explore(page, TWO_SIGNS, '&method=tree&branching=index');
  const nodes = page.getByRole('treeitem');
  const selected = page.locator(SELECTED);
  await expect(selected).toHaveAccessibleName(/deciding/);
  const all = await nodes.count();

  await nodes.first().click();
  await expect(panel(page, 'Search tree')).toContainText('No sign is known here');
  await expect(panel(page, 'Certificate')).toContainText('2.28');
  await page.keyboard.press('ArrowDown');
  await expect(selected).toHaveAccessibleName(/^x ≤ 0/);
  await page.keyboard.press('ArrowRight');
  await expect(selected).toHaveAccessibleName(/^x ≥ 0/);
  await expect(selected).toBeFocused();
  await expect(panel(page, 'Certificate')).toContainText('0.5529');

  await page.keyboard.press('Home');
  await page.keyboard.press('Enter');
  await expect(nodes).toHaveCount(1);
  await expect(selected).toHaveAttribute('aria-expanded', 'false');
  await page.getByRole('button', { name: 'Unfold the node' }).click();
  await expect(nodes).toHaveCount(all);

  const place = () => nodes.nth(1).getAttribute('transform');
  const fitted = await place();
  await page.getByRole('button', { name: 'Zoom in' }).click();
  expect(await place()).not.toBe(fitted);
  await page.getByRole('button', { name: 'Fit the tree' }).click();
  const before = (await nodes.first().boundingBox())!;
  await page.mouse.move(before.x - 60, before.y);
  await page.mouse.down();
  await page.mouse.move(before.x - 20, before.y + 10, { steps: 2 });
  await page.mouse.up();
  await expect
    .poll(async () => (await nodes.first().boundingBox())!.x)
    .toBeCloseTo(before.x + 40, 0);
  await page.getByRole('button', { name: 'Fit the tree' }).click();
  expect(await place()).toBe(fitted);
});

test('the replay rewinds the tree, the verdict and the proof together', async ({ page }) => {
  await explore(page, QUARTIC);
  const nodes = page.getByRole('treeitem');
  await expect(panel(page, 'Certificate')).toContainText('0.682');
  await page.getByRole('button', { name: 'First step' }).click();
  await expect(nodes).toHaveCount(1);
  await expect(verdict(page)).toContainText('Replay 0 estimate');
  await expect(panel(page, 'Certificate')).not.toContainText('0.682');
  await page.getByRole('button', { name: 'Step forward' }).click();
  await expect(nodes).toHaveCount(3);
  await page.getByRole('slider', { name: 'Step of the search' }).fill('1');
  await expect(nodes).toHaveCount(1);
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await expect(verdict(page)).toContainText('Optimal 0.682055');
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
});

test('branching by hand moves the bound, and the search takes over', async ({ page }) => {
  await explore(page, TWO_SIGNS);
  const nodes = page.getByRole('treeitem');
  await page.getByRole('button', { name: 'Branch by hand' }).click();
  await expect(nodes).toHaveCount(1);
  await expect(verdict(page)).toContainText('By hand −2.28');
  await page.getByRole('button', { name: 'Branch on y' }).click();
  await expect(nodes).toHaveCount(3);
  await page.getByRole('button', { name: 'Branch on x' }).click();
  await expect(nodes).toHaveCount(5);
  await expect(verdict(page)).not.toContainText('−2.28');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(nodes).toHaveCount(3);
  await page.getByRole('button', { name: 'Let the search finish' }).click();
  await expect(verdict(page)).toContainText('Optimal −0.552927');
  await expect(nodes.nth(1)).toHaveAccessibleName(/^y ≤ 0/);
});

test('a tree of 16,383 nodes is folded, and every node can be reached', async ({ page }) => {
  const depth = 13;
  const squares = Array.from({ length: depth }, (_, k) => `x${k + 1}^2`).join(' + ');
  const grow = (variable: number) =>
    variable === depth
      ? { step: 'leaf', decomposition: 0 }
      : { step: 'sign', variable, below: grow(variable + 1), above: grow(variable + 1) };
  const proof = { bound: ZERO, point: null, tree: grow(0), decompositions: [[]] };
  const text = writeCertificate({
    kind: 'lower-bound',
    polynomial: parsePolynomial(squares),
    ...proof,
  });
  await explore(page, QUARTIC);
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'big.json', mimeType: 'application/json', buffer: Buffer.from(text) });
  await expect(verdict(page)).toContainText('16,383 nodes');
  await expect(page.locator(SELECTED)).toHaveAttribute('aria-level', '14');
  expect(await page.getByRole('treeitem').count()).toBeLessThan(120);
  await page.locator(SELECTED).press('Home');
  for (let level = 0; level < depth; level++) {
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowRight');
  }
  await expect(page.locator(SELECTED)).toHaveAccessibleName(/^x₁₃ ≥ 0/);
});
