export type LocaleId = 'en-US' | 'en-GB' | 'de-DE' | 'fr-FR';

/** Each is named in its own language, so that people find theirs from any other. */
export const LOCALES: readonly { id: LocaleId; name: string }[] = [
  { id: 'en-US', name: 'American' },
  { id: 'en-GB', name: 'British' },
  { id: 'de-DE', name: 'Deutsch' },
  { id: 'fr-FR', name: 'Français' },
];
