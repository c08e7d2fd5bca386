import { refuse } from '@typefit/core';

// redux-saga checks arguments only in its development build.

export function checkFunction(subject: string, value: unknown): void {
  if (typeof value !== 'function') refuse(subject, 'a function', value);
  // In production redux-saga would step through one for ever, and freeze the app.
  if (Object(value)[Symbol.toStringTag] === 'AsyncGeneratorFunction') {
    refuse(subject, 'a function* or an async function, not both', value);
  }
}

export function checkNumber(subject: string, value: unknown): void {
  if (typeof value !== 'number' || Number.isNaN(value)) refuse(subject, 'a number', value);
}

export function checkString(subject: string, value: unknown): void {
  if (typeof value !== 'string') refuse(subject, 'a string', value);
}

export function hasMethod(value: unknown, name: string): boolean {
  return typeof Object(value)[name] === 'function';
}

/** Refuses anything but an object with properties: no array, collection, promise or effect. */
export function checkRecord(subject: string, expected: string, value: unknown): void {
  const isRecord = {}.toString.call(value) === '[object Object]';
  if (!isRecord || Symbol.iterator in Object(value)) refuse(subject, expected, value);
}
