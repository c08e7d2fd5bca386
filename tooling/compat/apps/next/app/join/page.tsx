'use client';

import { formFor, useDraft, useFormAction, useTypedForm } from '@typefit/form/react';
import { useEffect, useState } from 'react';
import { save } from './action';
import { context, join } from './form';

const { FormProvider, useField } = formFor(join);

function Field({ name, type }: { name: keyof typeof join.defaultValues; type: string }) {
  const { inputProps, errorProps } = useField(name);
  return (
    <div>
      <input aria-label={name} type={type} {...inputProps} />
      <p data-testid={`${name} error`} {...errorProps} />
    </div>
  );
}

export default function Join() {
  const form = useTypedForm({
    form: join,
    context,
    defaultValues: { ...join.defaultValues, news: true },
    plugins: [useFormAction, useDraft],
    action: save,
    draftKey: 'join',
  });
  const [hasScript, setHasScript] = useState(false);
  useEffect(() => setHasScript(true), []);

  return (
    <FormProvider value={form}>
      <form {...form.getFormProps()}>
        <Field name="email" type="text" />
        <Field name="password" type="password" />
        <Field name="fee" type="text" />
        {['free', 'pro'].map((plan) => (
          <input
            key={plan}
            {...form.getFieldProps('plan')}
            id={plan}
            type="radio"
            aria-label={plan}
            value={plan}
            defaultValue={undefined}
            defaultChecked={form.getValues('plan') === plan}
          />
        ))}
        <select aria-label="country" {...form.getFieldProps('country')}>
          <option value="at">Austria</option>
          <option value="ch">Switzerland</option>
        </select>
        <Field name="news" type="checkbox" />
        <Field name="terms" type="checkbox" />
        <button type="submit">Join</button>
        <p data-testid="state">{JSON.stringify({ hasScript, hasDraft: form.hasDraft })}</p>
        <p data-testid="result">{JSON.stringify(form.result)}</p>
      </form>
    </FormProvider>
  );
}
