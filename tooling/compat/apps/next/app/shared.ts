import { createWeightedTable } from '@typefit/core';
import { check, defineForm, field } from '@typefit/form';

export const colours = createWeightedTable(
  ['red', 'green', 'blue'].map((item) => ({ item, weight: 1 })),
);

export const signUp = defineForm({
  email: field.text(check.isEmail),
  budget: field.number(check.min(1)),
});
