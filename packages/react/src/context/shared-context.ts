import { type Context, createContext } from 'react';

/**
 * The context of this name. It is kept on the global object, one for each copy of React, so that a
 * provider from the CJS build serves hooks from the ESM one. A context holds no user's data.
 */
export function sharedContext<Value>(name: string): Context<Value | undefined> {
  const slot = Symbol.for(`typefit.${name}Contexts`);
  if (!(slot in globalThis)) Reflect.set(globalThis, slot, new WeakMap());
  const byReact: WeakMap<object, Context<Value | undefined>> = Reflect.get(globalThis, slot);
  let context = byReact.get(createContext);
  if (!context) {
    context = createContext<Value | undefined>(undefined);
    byReact.set(createContext, context);
  }
  return context;
}
