// Sends in bundles, since a message costs as much as a very short solve.

/** No item waits longer than this for company, unless its thread is busy without a pause. */
const BUNDLE_MILLISECONDS = 20;
/** The sender waits for its receiver once it is so many bundles ahead. */
const MOST_UNRECEIVED = 16;

export class Outbox<Item> {
  private items: Item[] = [];
  private readonly unreceived: Promise<void>[] = [];
  private due = Infinity;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly send: (bundle: Item[]) => Promise<void>) {}

  async put(item: Item): Promise<void> {
    // A run of short solves gives the timer no turn, so the clock is read here too.
    if (this.items.push(item) === 1) {
      this.due = performance.now() + BUNDLE_MILLISECONDS;
      this.timer = setTimeout(() => this.flush(), BUNDLE_MILLISECONDS);
    } else if (performance.now() >= this.due) this.flush();
    if (this.unreceived.length > MOST_UNRECEIVED) await this.unreceived.shift();
  }

  /** Settles once all items have been received. */
  async close(): Promise<void> {
    this.flush();
    await Promise.all(this.unreceived);
  }

  private flush(): void {
    clearTimeout(this.timer);
    if (this.items.length > 0) this.unreceived.push(this.send(this.items));
    this.items = [];
  }
}
