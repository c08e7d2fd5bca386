import { factor } from './tables.js';
import type { SpeedResult } from './types.js';

const WIDTH = 860;
const ROW = 42;
const TOP = 64;
/** Where a ratio of 1 lies, and how far a ratio of 10 is from it. */
const EVEN = 470;
const DECADE = 72;

const xOf = (ratio: number): number => Math.round(EVEN + DECADE * Math.log10(ratio));

const asText = (markdown: string): string =>
  markdown.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function bar({ name, peer, ratio }: SpeedResult, index: number): string {
  const y = TOP + index * ROW;
  const [left, right] = [Math.min(EVEN, xOf(ratio)), Math.max(EVEN, xOf(ratio))];
  const colour = ratio >= 1 ? '#4640d6' : '#b3203b';
  return `<text x="20" y="${y + 14}">${asText(name)}</text>
  <text x="20" y="${y + 29}" fill="#5a6277" font-size="11">against ${asText(peer)}</text>
  <rect x="${left}" y="${y + 7}" width="${Math.max(2, right - left)}" height="20" fill="${colour}"/>
  <text x="${right + 8}" y="${y + 22}" font-weight="700">${factor(ratio)}</text>`;
}

/** A bar for each job on a logarithmic scale, growing right where Typefit is faster. */
export function drawChart(results: SpeedResult[]): string {
  const bottom = TOP + results.length * ROW;
  const grid = [1, 10, 100, 1000, 10_000].map(
    (ratio) => `<path d="M${xOf(ratio)} ${TOP - 4}V${bottom}" stroke="#d5d9e4"/>
  <text x="${xOf(ratio)}" y="${TOP - 10}" fill="#5a6277" font-size="11" text-anchor="middle">${factor(ratio)}</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 16}" font-family="system-ui, sans-serif" font-size="13" fill="#1a1e2b">
  <title>Typefit's speed as a multiple of each peer's</title>
  <rect width="100%" height="100%" rx="12" fill="#fff"/>
  <text x="20" y="30" font-size="15" font-weight="700">Typefit's speed as a multiple of each peer's (logarithmic)</text>
  ${[...grid, ...results.map(bar)].join('\n  ')}
</svg>
`;
}
