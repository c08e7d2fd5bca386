/** The same as redux-saga's, which its older versions do not export. */
export type Action<Type extends string = string> = { type: Type };
