import { annotationOf } from '../../checks/annotation.js';
import type { FieldNode } from '../../fields/node.js';
import type { FieldDescription } from '../../form/describe-field.js';

export interface InputHints {
  'aria-required': boolean;
  /** For a number that cannot be negative: that keypad has no minus. */
  inputMode?: 'decimal';
}

interface NativeConstraints {
  required?: boolean;
  min?: number | string;
  max?: number | string;
  minLength?: number;
  step?: 'any';
}

const isNumeric = ({ kind }: FieldDescription): boolean =>
  kind === 'number' || kind === 'money' || kind === 'percent';

export function hintsFor(
  node: FieldNode,
  description: FieldDescription,
  isSkipped: boolean,
): InputHints {
  const floors = [
    description.min,
    ...node.checks.map((check) => annotationOf(check).demands?.().above),
  ];
  const isNeverNegative = isNumeric(description) && floors.some((floor) => Number(floor) >= 0);
  return {
    'aria-required': description.required && !isSkipped,
    ...(isNeverNegative && { inputMode: 'decimal' }),
  };
}

/**
 * Only those that refuse nothing that the checks accept. A browser counts code units, and before
 * trimming, so there is no `maxLength`. It would also require every box of a set.
 */
export function constraintsFor(description: FieldDescription): NativeConstraints {
  const { kind, required, min, max, minLength } = description;
  const keepsLength = kind === 'text' || kind === 'password' || kind === 'email';
  return {
    ...(required && kind !== 'choices' && { required }),
    ...(min !== undefined && { min }),
    ...(max !== undefined && { max }),
    ...(minLength !== undefined && keepsLength && { minLength }),
    ...((isNumeric(description) || kind === 'time' || kind === 'dateTime') && { step: 'any' }),
  };
}
