const MAX_CACHED_LOCALES = 100;
const MAX_LOCALE_LENGTH = 100;

function isKnown(locale: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}

/**
 * Caches a fact about each locale. An unknown or malformed one gets `withoutLocale`, where `Intl`
 * would throw or use the machine's own.
 */
export function perLocale<Fact>(
  withoutLocale: Fact,
  lookUp: (locale: string) => Fact,
): (locale: unknown) => Fact {
  const facts = new Map<string, Fact>();
  return (locale) => {
    if (typeof locale !== 'string' || locale.length > MAX_LOCALE_LENGTH) return withoutLocale;
    let fact = facts.get(locale);
    if (!fact) {
      if (facts.size >= MAX_CACHED_LOCALES) facts.clear();
      fact = isKnown(locale) ? lookUp(locale) : withoutLocale;
      facts.set(locale, fact);
    }
    return fact;
  };
}
