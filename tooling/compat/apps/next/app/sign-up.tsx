'use client';

import { useDraft, useSteps, useTypedForm } from '@typefit/form/react';
import { useState } from 'react';
import { signUp } from './shared';

const useWizard = useTypedForm.with(useSteps, useDraft);

export function SignUp() {
  const [saved, setSaved] = useState('');
  const { getFieldProps, getErrorProps, formState, handleSubmit, step, next } = useWizard({
    form: signUp,
    steps: [['email'], ['budget']],
    draftKey: 'sign-up',
  });
  return (
    <form onSubmit={handleSubmit((value) => setSaved(JSON.stringify(value)))}>
      <input aria-label="Email" {...getFieldProps('email')} />
      <p data-testid="error" {...getErrorProps('email')}>
        {formState.errors.email?.message}
      </p>
      <button type="button" onClick={next}>
        Next
      </button>
      {step === 1 && <input aria-label="Budget" {...getFieldProps('budget')} />}
      <button type="submit">Save</button>
      <p data-testid="saved">{saved}</p>
      <p data-testid="compiled" hidden ref={(element) => element?.append(String(SignUp))} />
    </form>
  );
}
