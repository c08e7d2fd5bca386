import { type AnyCheck, annotate, annotationOf } from './annotation.js';

export const isLengthCheck = (check: AnyCheck): boolean => annotationOf(check).isLength === true;

/** A length check on a list speaks of items, not of characters. */
export function wordedForList(check: AnyCheck): AnyCheck {
  if (!isLengthCheck(check)) return check;
  const annotation = annotationOf(check);
  const message = annotation.message.replace('Use', 'Include').replace('character', 'item');
  return annotate((value: never) => check(value), { ...annotation, message });
}
