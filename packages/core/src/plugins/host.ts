import type { CompileError, Flat, Rejecting } from '../values/type-operators.js';
import type { Composed } from './compose.js';
import type { PluginList } from './plugin.js';

/** A list whose properties are promised must really be there, not `undefined`. */
type ListIsGiven<Plugins> = [] extends Plugins ? unknown : { readonly plugins: object };

type OptionsAndMistakes<Host, Plugins extends PluginList> = Composed<Host, Plugins>['options'] &
  Rejecting<Composed<Host, Plugins>['mistakes']>;

/**
 * What a host takes besides its own options: the `plugins` list and those plugins' options. With
 * `PluginResult`, it types a generic host.
 *
 * @example
 * ```ts
 * import { type PluginList, type PluginOptions, type PluginResult, withPlugins } from '@typefit/core';
 *
 * function createList<Item, const Plugins extends PluginList = []>(
 *   options: { items: Item[] } & PluginOptions<{ items: Item[] }, Plugins>,
 * ): PluginResult<{ items: Item[] }, Plugins> {
 *   return withPlugins(({ items }: { items: Item[] }) => ({ items }))<Plugins>(options);
 * }
 * ```
 */
export type PluginOptions<Host, Plugins extends PluginList, Preset extends PluginList = []> = {
  /** Run in order, each on the result of those before it. A falsy entry is skipped. */
  readonly plugins?: Plugins | undefined;
} & ListIsGiven<Plugins> &
  OptionsAndMistakes<Host, [...Preset, ...Plugins]>;

/** The host's properties and its plugins', as one flat object. */
export type PluginResult<Host, Plugins extends PluginList, Preset extends PluginList = []> = Flat<
  Composed<Host, [...Preset, ...Plugins]>['host']
>;

/** The `this` parameter of a `.with` method: it rejects a preset in which a plugin does not fit. */
export type PresetCheck<Host, Plugins extends PluginList> = Rejecting<
  Composed<Host, Plugins>['mistakes']
>;

type NeedsNoOptions<Options> =
  Record<never, never> extends Options ? unknown : CompileError<'Pass the required options'>;

/** A function that takes plugins, as `withPlugins` returns it. */
export interface PluginHost<Options, Host, Preset extends PluginList = []> {
  (this: NeedsNoOptions<Options & PluginOptions<Host, [], Preset>>): PluginResult<Host, [], Preset>;
  <const Plugins extends PluginList = []>(
    options: Options & PluginOptions<Host, Plugins, Preset>,
  ): PluginResult<Host, Plugins, Preset>;
  /** A preset: the same function, with these plugins always running first. */
  with<const Plugins extends PluginList>(
    this: PresetCheck<Host, [...Preset, ...Plugins]>,
    ...plugins: Plugins
  ): PluginHost<Options, Host, [...Preset, ...Plugins]>;
}

/** What a base may return. The two symbols are how a promise, a `Map` or an array shows in types. */
export type PlainResult = object & {
  readonly [Key in
    | typeof Symbol.toStringTag
    | typeof Symbol.unscopables]?: CompileError<'The base must return a plain object'>;
};
