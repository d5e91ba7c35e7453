import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { verifyCertificate } from '../src/certificate/file.ts';
import { parsePolynomial } from '../src/reading/read.ts';
import { expect, explore, input, panel, test, verdict } from './fixture.ts';
import { MOTZKIN, QUARTIC } from './polynomials.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

async function save(page: Page, name: string): Promise<Buffer> {
  const saving = page.waitForEvent('download');
  await page.getByRole('dialog').getByRole('button', { name }).click();
  return readFile(await (await saving).path());
}

async function drop(page: Page, name: string, content: Buffer | string): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(content)]] as const,
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
}

test('everything exports, and the certificate opens again without solving', async ({ page }) => {
  await explore(page, QUARTIC);
  await expect(page.locator('.plot[data-state=drawn]')).toHaveCount(2);
  await page.getByRole('button', { name: 'Export' }).click();
  expect(String(await save(page, 'Proof as LaTeX'))).toContain('\\end{document}');
  expect(JSON.parse(String(await save(page, 'Result as JSON')))).toMatchObject({
    version: 1,
    polynomial: QUARTIC,
    status: 'optimal',
    lowerBound: expect.closeTo(0.682055, 5),
  });
  expect(String(await save(page, 'Search tree as SVG'))).toMatch(/^<svg.*0\.682/s);
  expect(String(await save(page, 'Graph as SVG'))).toMatch(/^<svg/);
  for (const name of ['Search tree as PNG', 'Newton polytope as PNG']) {
    expect(String((await save(page, name)).subarray(1, 4))).toBe('PNG');
  }
  for (const notation of ['Text', 'LaTeX', 'Python', 'Julia', 'Mathematica']) {
    await page.getByRole('button', { name: `Copy as ${notation}` }).click();
    await expect(page.getByText(`Copied as ${notation}`)).toBeVisible();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(parsePolynomial(copied)).toEqual(parsePolynomial(QUARTIC));
  }
  const certificate = String(await save(page, 'Certificate'));
  expect(verifyCertificate(certificate).ok).toBe(true);
  await page.keyboard.press('Escape');

  await input(page).fill(MOTZKIN);
  await drop(page, 'raised.json', JSON.stringify({ ...JSON.parse(certificate), bound: '0.7' }));
  await expect(page.getByRole('alert')).toContainText('raised.json: The certificate is rejected.');
  await expect(input(page)).toHaveValue(MOTZKIN);
  await expect(verdict(page)).toContainText('Optimal 0 ≤');

  await drop(page, 'windows.json', Buffer.from(`\ufeff${certificate}`, 'utf16le'));
  await expect(input(page)).toHaveValue(QUARTIC);
  await expect(verdict(page)).toContainText(/Optimal 0\.682055.*certificate opened and checked/);
  await expect(panel(page, 'Certificate')).toContainText('0.682');
});

test('the picker reads a table, and a bad file costs nothing', async ({ page }) => {
  await explore(page, MOTZKIN);
  const pick = async (name: string, text: string) => {
    const choosing = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Open a file' }).click();
    await (await choosing).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  };
  await pick('<i>bad.txt', 'x^2 + sin(x)');
  await expect(page.getByRole('alert')).toContainText(/<i>bad\.txt: .*sin/);
  await expect(input(page)).toHaveValue(MOTZKIN);
  await pick('terms.csv', 'x;coefficient\r\n2;1\r\n0;1,5\r\n');
  await expect(input(page)).toHaveValue('x^2 + 1.5');
  await expect(verdict(page)).toContainText('Optimal 1.5 ≤');
});
