import { fromFragment, toFragment } from '../links/code-link.js';

/** What the page's address holds: code, a reason why its code cannot be read, or neither. */
export interface Linked {
  code?: string | undefined;
  failure?: string;
}

export const readAddress = (): Promise<Linked> =>
  fromFragment(location.hash).then(
    (code) => ({ code }),
    (error: Error) => ({ failure: error.message }),
  );

export const linkTo = async (code: string): Promise<string> =>
  new URL(await toFragment(code), location.href).href;

/** Changes the address and adds no step to the browser's history. */
export function writeAddress(address: string): void {
  // The site's router may have gone on to another page by now.
  if (new URL(address, location.href).pathname !== location.pathname) return;
  history.replaceState(history.state, '', address);
}
