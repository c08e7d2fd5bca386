import { formFor, useDraft, useStepJumps, useSteps, useTypedForm } from '@typefit/form/react';
import type { FieldPath } from 'react-hook-form';
import { ENGLISH } from '../../shared/languages.js';
import { defineNameCheck, defineOrderForm, type OrderInput } from '../../shared/order-form.js';
import { isNameFree } from './requests.js';

/** A form remembers a check's answer, for as long as it is given the same check. */
export const nameCheck = defineNameCheck(isNameFree);

export const useWizardForm = useTypedForm.with(useSteps, useStepJumps, useDraft);

// This form gives only the types. `useField` takes its labels from the form that is mounted.
export const { FormProvider, useField, useTypedFormContext } = formFor(
  defineOrderForm(ENGLISH.words, nameCheck),
  useWizardForm,
);

export type WizardForm = ReturnType<typeof useTypedFormContext>;
export type InputName = FieldPath<OrderInput>;
