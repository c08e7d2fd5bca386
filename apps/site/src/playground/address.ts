import { CODE_PREFIX, fromFragment, toFragment } from '../links/code-link.js';

/** What the page's address holds: code, a reason why its code cannot be read, or neither. */
export interface Linked {
  code?: string | undefined;
  failure?: string;
}

export const readLink = (): Promise<Linked> =>
  fromFragment(location.hash).then(
    (code) => ({ code }),
    (error: Error) => ({ failure: error.message }),
  );

const replaceAddress = (address: string): void => history.replaceState(history.state, '', address);

/** Once other code shows, a reload must not bring the link's code back. */
export function forgetLink(): void {
  if (location.hash.startsWith(CODE_PREFIX)) replaceAddress(location.pathname);
}

/** Gives the words that tell the user how it went. */
export async function copyLink(code: string): Promise<string> {
  const link = new URL(await toFragment(code), location.href).href;
  try {
    await navigator.clipboard.writeText(link);
    return 'The link is copied.';
  } catch {
    replaceAddress(link);
    return 'The browser would not copy the link. Copy it from the address bar.';
  }
}
