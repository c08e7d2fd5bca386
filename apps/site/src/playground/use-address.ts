import { useEffect, useEffectEvent, useRef } from 'react';
import { type Linked, linkTo, readAddress, writeAddress } from './address.js';

/** Safari refuses a page that changes its address more than ten times a second. */
const PAUSE_MS = 200;

/** Keeps edited code in the address, so that it outlives a reload, and opens a newly pasted link. */
export function useAddress(code: string, onLink: (linked: Linked) => void): void {
  const inAddress = useRef(code);
  const open = useEffectEvent(onLink);

  useEffect(() => {
    if (code === inAddress.current) return;
    const { pathname } = location;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      // Older code must not stay in the address as if it were this code.
      const address = await linkTo(code).catch(() => pathname);
      if (!isCurrent) return;
      inAddress.current = code;
      writeAddress(address);
    }, PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [code]);

  useEffect(() => {
    const onHashChange = async (): Promise<void> => open(await readAddress());
    addEventListener('hashchange', onHashChange);
    return () => removeEventListener('hashchange', onHashChange);
  }, []);
}
