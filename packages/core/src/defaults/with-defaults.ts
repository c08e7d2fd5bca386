import { refuse } from '../errors/refuse.js';
import { hasProperty, ownKeys, setProperty } from '../values/properties.js';
import type { Flat } from '../values/type-operators.js';

type OrDefault<Given, Default> = Given extends undefined ? Default : Given;

/** An index signature promises no key. */
type AbsentFromRecord<Options> = string extends keyof Options ? undefined : never;

type Chosen<Options, Key, Default> = Options extends unknown
  ? Key extends keyof Options
    ? OrDefault<Options[Key] | AbsentFromRecord<Options>, Default>
    : Default | Exclude<Options[keyof Options & Key], undefined>
  : never;

type Others<Given, Keys> = { -readonly [Key in keyof Given as Exclude<Key, Keys>]: Given[Key] };

type Kept<Options, Keys, Given = Extract<Options, object>> = [Given] extends [never]
  ? unknown
  : undefined extends Options
    ? Partial<Others<Given, Keys>>
    : Others<Given, Keys>;

/** It maps over the defaults first, so their properties can be read even if `Options` is generic. */
export type WithDefaults<Defaults, Options> = Flat<
  { -readonly [Key in keyof Defaults]: Chosen<Options, Key, Defaults[Key]> } & Kept<
    Options,
    keyof Defaults
  >
>;

/**
 * Fills in absent and `undefined` options, in value and in type.
 *
 * @example
 * ```ts
 * import { withDefaults } from '@typefit/core';
 *
 * const options = withDefaults({ key: 'value', size: 10 } as const, { key: 'other' });
 * const key: 'other' = options.key;
 * const size: 10 = options.size;
 * ```
 */
export function withDefaults<
  Defaults extends object,
  const Rest extends readonly [options?: object | undefined],
>(defaults: Defaults, ...rest: Rest): WithDefaults<Defaults, Rest[0]>;
export function withDefaults(defaults: object, options: object = {}): object {
  if (typeof defaults !== 'object' || !defaults) refuse('defaults', 'an object', defaults);
  if (typeof options !== 'object' || !options) refuse('options', 'an object or undefined', options);
  const result = { ...defaults, ...options };
  for (const key of ownKeys(defaults)) {
    const given = hasProperty(options, key) ? Reflect.get(options, key) : undefined;
    setProperty(result, key, given === undefined ? Reflect.get(defaults, key) : given);
  }
  return result;
}
