import { COST_LIMITS, countInstantiations } from '@typefit/checks/compile-cost';
import { gzippedSize, SIZE_BUDGETS } from '@typefit/checks/size';
import type { Results, SpeedResult } from './types.js';

export const MISSED = '**missed**';

// For ten times the size. They leave room for processor caches, and none for the next order.
const MAX_FACTOR = { constant: 3, logarithmic: 4, linear: 20 };

const { format: rounded } = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });
const { format: whole } = new Intl.NumberFormat('en');

export const factor = (value: number): string => `${rounded(value)}×`;

const megabytes = (bytes: number): string => `${rounded(bytes / 1e6)} MB`;

const verdict = (text: string, isMet: boolean): string => (isMet ? text : `${text} ${MISSED}`);

function duration(nanoseconds: number | undefined): string {
  if (nanoseconds === undefined) return '';
  if (nanoseconds < 1e3) return `${rounded(nanoseconds)} ns`;
  return nanoseconds < 1e6
    ? `${rounded(nanoseconds / 1e3)} µs`
    : `${rounded(nanoseconds / 1e6)} ms`;
}

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

function speedRow({ name, peer, target, nanoseconds, ratio }: SpeedResult): string[] {
  const { Typefit: ours, 'hand-written': limit, ...peers } = nanoseconds;
  const others = Object.keys(peers).filter((other) => other !== peer);
  return [
    name,
    duration(ours),
    [peer, ...others].map((each) => `${each} ${duration(peers[each])}`).join('; '),
    duration(limit),
    factor(ratio),
    target ? verdict(factor(target), ratio >= target) : 'none',
  ];
}

/** Markdown tables, by the name of their place in the performance page. */
export function timingTables({
  speed,
  browser,
  growth,
  heap,
  streams,
}: Results): Record<string, string> {
  return {
    speed: table(
      ['Job', 'Typefit', 'Peers', 'Hand-written', 'Speed against the first peer', 'Target'],
      [...browser, ...speed].map(speedRow),
    ),
    growth: table(
      ['Job', 'Size', 'Needs', 'Time', 'Memory'],
      growth.map(({ name, size, needs, timeFactor, memoryFactor }) => [
        name,
        `${whole(size)} to ${whole(10 * size)}`,
        needs,
        verdict(factor(timeFactor), timeFactor <= MAX_FACTOR[needs]),
        verdict(factor(memoryFactor), memoryFactor <= MAX_FACTOR.linear),
      ]),
    ),
    heap: table(
      ['Job', 'Heap growth', 'Limit'],
      heap.map(({ name, bytes, maxBytes }) => [
        name,
        megabytes(bytes),
        verdict(megabytes(maxBytes), bytes < maxBytes),
      ]),
    ),
    streams: table(
      ['Job', 'Streams', 'An event reaches all in', 'Heap while open', 'Heap once closed', 'Limit'],
      streams.map(({ name, count, nanoseconds, bytesHeld, bytesLeft, maxBytesLeft }) => [
        name,
        whole(count),
        duration(nanoseconds),
        megabytes(bytesHeld),
        megabytes(bytesLeft),
        verdict(megabytes(maxBytesLeft), bytesLeft < maxBytesLeft),
      ]),
    ),
  };
}

/** The figures that `npm test` enforces. */
export async function countedTables(): Promise<Record<string, string>> {
  const sizes = SIZE_BUDGETS.map(async ({ name, code, budget }) => {
    const bytes = await gzippedSize(code);
    return [name, whole(bytes), verdict(whole(budget), bytes <= budget)];
  });
  const costs = COST_LIMITS.map(async ({ name, code, against, factor: limit }) => {
    const [ours, theirs] = [
      await countInstantiations(code),
      await countInstantiations(against.code),
    ];
    const isMet = ours < limit * theirs;
    return [
      name,
      whole(ours),
      `${against.name}: ${whole(theirs)}`,
      factor(ours / theirs),
      verdict(factor(limit), isMet),
    ];
  });
  return {
    size: table(['Import', 'Bytes', 'Budget'], await Promise.all(sizes)),
    'compile-cost': table(
      ['Program', 'Instantiations', 'Against', 'Ratio', 'Limit'],
      await Promise.all(costs),
    ),
  };
}
