const MAX_CACHED_LOCALES = 100;
const MAX_HEADER_LENGTH = 300;

function isKnown(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

/** The first known tag of `de-DE,de;q=0.9`, or the one in `pt_BR.UTF-8`. */
function knownTagIn(header: string): string | undefined {
  return header
    .split(',')
    .filter((range) => !/;\s*q=0(\.0*)?\s*$/i.test(range))
    .map((range) =>
      range
        .replace(/[;.@].*/s, '')
        .trim()
        .replaceAll('_', '-'),
    )
    .find(isKnown);
}

/**
 * Caches a fact about each locale. For an unknown or malformed one, where `Intl` would throw or use
 * the machine's own, `lookUp` gets no tag.
 */
export function perLocale<Fact>(lookUp: (tag?: string) => Fact): (locale: unknown) => Fact {
  const facts = new Map<string, Fact>();
  return (locale) => {
    // From JavaScript, an `Intl.Locale` or an array of tags may come, and each reads as a header.
    const header = String(locale ?? '').slice(0, MAX_HEADER_LENGTH);
    if (!facts.has(header)) {
      if (facts.size >= MAX_CACHED_LOCALES) facts.clear();
      // Many headers come down to one tag, whose fact may be slow to find.
      const tag = knownTagIn(header);
      const fact = facts.get(tag ?? '') ?? lookUp(tag);
      facts.set(tag ?? '', fact).set(header, fact);
    }
    return facts.get(header) as Fact;
  };
}
