import { FormProvider, type UseFormReturn, useFieldArray, useForm } from 'react-hook-form';
import { expectTypeOf, test } from 'vitest';
import { signUp } from '../../form/forms.fixture.js';
import type { FormContext, FormInput, FormOutput } from '../../index.js';
import { formResolver, useDraft, useSteps, useTypedForm } from '../../react.js';

type Input = FormInput<typeof signUp>;
type Output = FormOutput<typeof signUp>;

test('useForm infers both types from the resolver', () => {
  const form = useForm({ resolver: formResolver(signUp), defaultValues: signUp.defaultValues });
  expectTypeOf(form.getValues()).toEqualTypeOf<Input>();
  form.handleSubmit((values) => expectTypeOf(values).toEqualTypeOf<Output>());
});

test("useTypedForm gives useForm's result, which other options do not widen", () => {
  const form = useTypedForm({ form: signUp, mode: 'onTouched', defaultValues: { plan: 'pro' } });
  expectTypeOf(form).toExtend<UseFormReturn<Input, FormContext, Output>>();
  form.handleSubmit((values) => expectTypeOf(values).toEqualTypeOf<Output>());
  const { fields } = useFieldArray({ control: form.control, name: 'team' });
  expectTypeOf(fields[0]?.name).toExtend<string | undefined>();
  <FormProvider {...form}>
    <select {...form.getFieldProps('plan')} />
    <input {...form.getFieldProps(`team.${fields.length}.name`, { disabled: true })} />
    <p {...form.getErrorProps('team')} />
  </FormProvider>;
  // @ts-expect-error: no such plan
  useTypedForm({ form: signUp, defaultValues: { plan: 'gold' } });
});

test('plugins add their properties, also from a preset', () => {
  const steps = [['email', 'team.0.name'], ['plan']] as const;
  const wizard = useTypedForm.with(useSteps)({
    form: signUp,
    steps,
    plugins: [useDraft],
    draftKey: 'a',
  });
  expectTypeOf(wizard.next).toEqualTypeOf<() => Promise<boolean>>();
  expectTypeOf(wizard.hasDraft).toEqualTypeOf<boolean>();
  const maybe = useTypedForm({ form: signUp, steps, plugins: [wizard.hasDraft && useSteps] });
  expectTypeOf(maybe.step).toEqualTypeOf<number | undefined>();
  const useEmail = (host: { getValues: () => Input }) => ({ email: host.getValues().email });
  expectTypeOf(useTypedForm({ form: signUp, plugins: [useEmail] }).email).toEqualTypeOf<string>();
});

test('an unknown option is rejected', () => {
  // @ts-expect-error: its plugin is absent
  useTypedForm({ form: signUp, draftKey: 'a' });
  // @ts-expect-error: misspelt
  useTypedForm({ form: signUp, mdoe: 'onBlur' });
});
