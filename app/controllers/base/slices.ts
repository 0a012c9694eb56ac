import { breathe } from '../../persistence/queue';

/** The longest that work holds the window before it may draw and take input. */
const SLICE = 10;

/** Calls `step` until it gives false or the signal aborts. `paused` is called between slices. */
export async function inSlices(
  step: () => boolean,
  signal: AbortSignal,
  paused?: () => void,
): Promise<void> {
  let since = performance.now();
  while (!signal.aborted && step()) {
    if (performance.now() - since < SLICE) continue;
    paused?.();
    await breathe();
    since = performance.now();
  }
}

/** `items.map(make)` without freezing the window. If the signal aborts, the result is cut short. */
export async function mapInSlices<T, Made>(
  items: readonly T[],
  make: (item: T) => Made,
  signal: AbortSignal,
  onProgress?: (share: number) => void,
): Promise<Made[]> {
  const made: Made[] = [];
  const step = (): boolean =>
    made.length < items.length && made.push(make(items[made.length] as T)) > 0;
  await inSlices(step, signal, () => onProgress?.(made.length / items.length));
  return made;
}

/** Work of which only the newest run matters: starting one aborts the one before. */
export class Latest {
  private controller: AbortController | null = null;

  start(): AbortSignal {
    this.stop();
    this.controller = new AbortController();
    return this.controller.signal;
  }

  stop(): void {
    const { controller } = this;
    // The reason for an abort has a stack trace, which would keep its callers alive: a closed tab, say.
    this.controller = null;
    controller?.abort();
  }
}
