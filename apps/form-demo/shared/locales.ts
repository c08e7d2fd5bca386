export const LOCALES = [
  { id: 'en-US', name: 'American' },
  { id: 'en-GB', name: 'British' },
  { id: 'de-DE', name: 'German' },
  { id: 'fr-FR', name: 'French' },
] as const;

export type LocaleId = (typeof LOCALES)[number]['id'];
