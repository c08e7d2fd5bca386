import type { Messages } from '@typefit/form';
import { fr as frenchCatalogue, de as germanCatalogue } from '@typefit/form/locales';
import { de } from './words/de.js';
import { en, type Words } from './words/en.js';
import { fr } from './words/fr.js';

export interface Language {
  words: Words;
  /** The library's messages, joined by those for the demo's own checks. */
  messages: Messages;
}

export const ENGLISH: Language = { words: en, messages: en.messages };

const TRANSLATIONS: readonly Language[] = [
  { words: de, messages: { ...germanCatalogue, ...de.messages } },
  { words: fr, messages: { ...frenchCatalogue, ...fr.messages } },
];

/** The language of a tag such as `de-CH`. English stands in for one that the demo lacks. */
export function languageOf(locale: string | undefined): Language {
  const wanted = locale?.toLowerCase().split(/[^a-z]/)[0];
  return TRANSLATIONS.find(({ words }) => words.language === wanted) ?? ENGLISH;
}
