import { useState } from 'react';
import { LOCALES, type LocaleId } from '../shared/locales.js';

function localeInAddress(): LocaleId {
  const wanted = new URLSearchParams(location.search).get('locale');
  return LOCALES.find(({ id }) => id === wanted)?.id ?? 'en-US';
}

/** The locale is kept in the address, so that a reload does not change the language. */
export function useLocale(): [locale: LocaleId, choose: (next: LocaleId) => void] {
  const [locale, setLocale] = useState<LocaleId>(localeInAddress);

  function choose(next: LocaleId): void {
    history.replaceState(null, '', `?locale=${next}`);
    setLocale(next);
  }

  return [locale, choose];
}
