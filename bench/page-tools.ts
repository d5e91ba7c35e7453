// What the page's measurements share. Times are taken inside the page, where the driver adds nothing.
import type { Browser, Page } from '@playwright/test';

export interface Bench {
  readonly browser: Browser;
  readonly url: string;
}

export const STATUS = '[role=status]';

export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))];
}

export const linkTo = (text: string, keys = ''): string => `#p=${encodeURIComponent(text)}${keys}`;

export async function withPage<Value>(
  { browser }: Bench,
  measure: (page: Page) => Promise<Value>,
): Promise<Value> {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 800 },
    serviceWorkers: 'block',
  });
  page.setDefaultTimeout(300_000);
  // tsx wraps named functions in this helper, also those that are sent to the page.
  await page.addInitScript('globalThis.__name = (it) => it');
  try {
    return await measure(page);
  } finally {
    await page.close();
  }
}

export async function settle(page: Page): Promise<void> {
  await page.locator(`${STATUS}[aria-busy=false]`).waitFor();
}

/** Opens a link and waits until every view has loaded and drawn. */
export async function load(page: Page, address: string): Promise<void> {
  await page.goto(address);
  await settle(page);
  await page.locator('.plot[data-state=drawn]').first().waitFor();
  await page.waitForFunction(() => !document.querySelector('.loading, .plot[data-state=loading]'));
  await page.waitForTimeout(500);
}

/** The longest main-thread task during the action. Browsers report none under 50 ms, which gives 0. */
export async function longestTask(page: Page, action: () => Promise<unknown>): Promise<number> {
  const seen = await page.evaluateHandle(() => {
    const durations = [0];
    const observer = new PerformanceObserver((list) => {
      for (const entry of list.getEntries()) durations.push(entry.duration);
    });
    observer.observe({ type: 'longtask' });
    return durations;
  });
  await action();
  await page.waitForTimeout(400);
  return Math.max(...(await seen.jsonValue()));
}

/**
 * Milliseconds from an input event of the action to the frame in which the verdict matches.
 * NaN if the action returns false to say that it could not be done.
 */
export async function timeToVerdict(
  page: Page,
  type: 'keydown' | 'click',
  pattern: RegExp,
  action: () => Promise<unknown>,
): Promise<number> {
  const watch = await page.evaluateHandle(
    ([selector, type, pattern]) => {
      const status = document.querySelector<HTMLElement>(selector)!;
      const run = status.dataset.run;
      let began = NaN;
      addEventListener(type, (event) => (began = event.timeStamp), { capture: true, once: true });
      const time = new Promise<number>((resolve) => {
        const observer = new MutationObserver(() => {
          const isNew = type === 'click' || status.dataset.run !== run;
          if (!isNew || !pattern.test(status.textContent)) return;
          observer.disconnect();
          requestAnimationFrame(() => resolve(performance.now() - began));
        });
        observer.observe(status, {
          subtree: true,
          characterData: true,
          childList: true,
          attributes: true,
        });
      });
      return { time };
    },
    [STATUS, type, pattern] as const,
  );
  return (await action()) === false ? NaN : watch.evaluate(({ time }) => time);
}
