import { type AnyCheck, annotate, annotationOf } from './annotation.js';

export const isLengthCheck = (check: AnyCheck): boolean => !!annotationOf(check).forList;

/** A length check on a list speaks of items, not of characters. */
export function wordedForList(check: AnyCheck): AnyCheck {
  const annotation = annotationOf(check);
  const { forList } = annotation;
  return forList ? annotate((value: never) => check(value), { ...annotation, ...forList }) : check;
}
