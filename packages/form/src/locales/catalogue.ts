import type { KeyedMessages } from '../issues/messages.js';

/**
 * Every built-in message in one language. Pass it as a context's `messages`.
 *
 * @example
 * ```ts
 * import { type Catalogue, de } from '@typefit/form/locales';
 *
 * const austrian: Catalogue = { ...de, required: 'Bitte ausfüllen.' };
 * ```
 */
export type Catalogue = { readonly [Key in keyof KeyedMessages]: KeyedMessages[Key] };
