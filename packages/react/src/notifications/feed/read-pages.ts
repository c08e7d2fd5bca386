import type { Notification } from '../contract/source.js';
import { timeOf } from '../ledger/rows.js';
import type { Page } from '../reading/read-page.js';

type FetchPage = (cursor: string | undefined) => Promise<Page>;

export type Pages = [Page, ...Page[]];

/** What a reload has to cover. */
export interface Extent {
  pageCount: number;
  showing: readonly Notification[];
}

/** After a long absence, the rows that were showing may lie further back than is worth reading. */
const MAX_EXTRA_PAGES = 100;

/** Whether these pages reach the last row that is showing, or the place where it was. */
function reaches(pages: readonly Page[], showing: readonly Notification[]): boolean {
  const last = showing.at(-1);
  if (!last || pages.some(({ items }) => items.some(({ id }) => id === last.id))) return true;
  const oldest = pages.at(-1)?.items.at(-1);
  if (!oldest || timeOf(oldest) !== timeOf(last)) return !!oldest && timeOf(oldest) < timeOf(last);

  // Equal times say nothing of the order. A whole page of strangers after known rows does.
  const known = new Set(showing.map(({ id }) => id));
  const hasKnown = pages.map(({ items }) => items.some(({ id }) => known.has(id)));
  return hasKnown.includes(true) && !hasKnown.at(-1);
}

/**
 * Leaves out what the last page has below the rows that were showing, or each reload would lengthen
 * the list by a page. Paging then goes on by reading that page again.
 */
function withoutSurplus(pages: Pages, { pageCount, showing }: Extent): Pages {
  const [first, ...others] = pages;
  const final = others.pop();
  const end = 1 + (final?.items.findIndex(({ id }) => id === showing.at(-1)?.id) ?? -1);
  if (!final || pages.length <= pageCount || end === 0 || end === final.items.length) return pages;
  const { nextCursor } = others.at(-1) ?? first;
  return [first, ...others, { ...final, items: final.items.slice(0, end), nextCursor }];
}

/**
 * Reads until nothing that is showing would be lost. It adds each page to `read`, and goes on after
 * those that are there, so that a failure need not cost them.
 */
export async function readPages(
  fetchPage: FetchPage,
  extent: Extent,
  read: Page[],
): Promise<Pages> {
  const { pageCount, showing } = extent;
  const first = read[0] ?? (await fetchPage(undefined));
  read[0] = first;
  while (read.length < pageCount + MAX_EXTRA_PAGES) {
    const cursor = read.at(-1)?.nextCursor;
    const isCircle = read.slice(0, -1).some(({ nextCursor }) => nextCursor === cursor);
    if (!cursor || isCircle || (read.length >= pageCount && reaches(read, showing))) break;
    read.push(await fetchPage(cursor));
  }
  return withoutSurplus([first, ...read.slice(1)], extent);
}
