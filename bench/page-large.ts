// Whether the page stays usable beside a long search, a large tree and a long certificate.
import type { Page } from '@playwright/test';
import { separable } from '../e2e/polynomials.ts';
import { DEFAULT_GENERATOR, generateCase } from '../src/experiment/generate.ts';
import {
  linkTo,
  load,
  longestTask,
  quantile,
  settle,
  STATUS,
  timeToVerdict,
  withPage,
  type Bench,
} from './page-tools.ts';

const SIMPLEX = { ...DEFAULT_GENERATOR, shape: 'standard-simplex', degree: 40 } as const;
const large = (index: number): string =>
  generateCase({ ...SIMPLEX, variables: 8, terms: 50 }, index).text;

/** From the click to a proved bound. A search that ends before the click gives no time. */
export const stopTimes = (bench: Bench): Promise<number[]> =>
  withPage(bench, async (page) => {
    await load(page, bench.url + linkTo(large(0)));
    const times: number[] = [];
    for (let index = 1; index <= 20 && times.length < 5; index++) {
      await page.getByRole('textbox').fill(large(index));
      await page.locator(`.verdict-stop, ${STATUS}[aria-busy=false]`).first().waitFor();
      const click = (): Promise<boolean> =>
        page.evaluate(() => {
          const button = document.querySelector<HTMLElement>('.verdict-stop');
          button?.click();
          return button !== null;
        });
      const time = await timeToVerdict(page, 'click', /^(Stopped|Optimal) [−\d]/, click);
      if (!Number.isNaN(time) && /^Stopped/.test((await page.locator(STATUS).textContent())!))
        times.push(time);
      await settle(page);
    }
    return times;
  });

/** From each key to the next frame, while every key starts the large search afresh. */
export const typingDelay = (bench: Bench): Promise<{ median: number; worst: number }> =>
  withPage(bench, async (page) => {
    await load(page, bench.url + linkTo(`${large(0)} + 1.5`));
    const seen = await page.evaluateHandle(() => {
      const delays: number[] = [];
      addEventListener('keydown', ({ timeStamp }) => {
        requestAnimationFrame(() => delays.push(performance.now() - timeStamp));
      });
      return delays;
    });
    await page.getByRole('textbox').press('Control+End');
    await page.keyboard.type('31415926535897932384', { delay: 150 });
    const delays = await seen.jsonValue();
    return { median: quantile(delays, 0.5), worst: Math.max(...delays) };
  });

async function walk(page: Page, keys: readonly string[]): Promise<void> {
  for (const key of keys) {
    await page.keyboard.press(key);
    await page.waitForTimeout(120);
  }
}

export const largeTree = (bench: Bench): Promise<{ nodes: number; task: number }> =>
  withPage(bench, async (page) => {
    await load(page, bench.url + linkTo(separable(20), '&method=tree&nodes=10001'));
    const nodes = /([\d,]+) nodes/.exec((await page.locator(STATUS).textContent())!)![1];
    const task = await longestTask(page, async () => {
      await page.locator('[role=treeitem][aria-selected=true]').focus();
      await walk(page, [
        'Home',
        ...Array<string>(8).fill('ArrowDown'),
        'ArrowRight',
        '+',
        '+',
        'Enter',
        '0',
      ]);
      await page.locator('.replay input').focus();
      await walk(page, ['PageDown', 'PageDown', 'ArrowLeft', 'PageDown', 'End']);
    });
    return { nodes: Number(nodes.replaceAll(',', '')), task };
  });

export const longCertificate = (bench: Bench): Promise<{ circuits: number; task: number }> =>
  withPage(bench, async (page) => {
    const { text } = generateCase({ ...SIMPLEX, variables: 4, terms: 440 }, 0);
    await load(page, bench.url + linkTo(text, '&method=sonc'));
    const proof = page.locator('[data-view=certificate]');
    const circuits = /([\d,]+) circuits/.exec((await proof.textContent())!)![1];
    const task = await longestTask(page, async () => {
      await proof.hover();
      for (let turn = 0; turn < 8; turn++) {
        await page.mouse.wheel(0, 500);
        await page.waitForTimeout(120);
      }
      for (const line of [0, 1, 2]) await proof.locator('[aria-expanded]').nth(line).click();
    });
    return { circuits: Number(circuits.replaceAll(',', '')), task };
  });
