import { isSimple } from '../reading/blank.js';

const FIRST_WINDOW = 8;

let segmenter: Intl.Segmenter | undefined;

/** How many characters a person sees in the text. Counting may stop once it is past `limit`. */
export function countCharacters(text: string, limit: number): number {
  // If the start is simple up to past the limit, the rest cannot bring the count back under it.
  const start = Math.min(text.length, limit + 1);
  if (isSimple(text, start)) return start;
  segmenter ??= new Intl.Segmenter();
  let count = 0;
  // Segmenting a long text at once is quadratic, so each character is found in a small window.
  for (let at = 0, window = FIRST_WINDOW; at < text.length && count <= limit; ) {
    const length = segmenter.segment(text.slice(at, at + window)).containing(0)?.segment.length;
    // The window's last unit may be half of something that belongs to this character.
    if (length && length < window - 1) {
      at += length;
      count++;
      window = FIRST_WINDOW;
    } else {
      window *= 2;
    }
  }
  return count;
}
