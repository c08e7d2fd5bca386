import { FormProvider, type UseFormReturn, useFieldArray, useForm } from 'react-hook-form';
import { expectTypeOf, test } from 'vitest';
import { signUp } from '../../form/forms.fixture.js';
import {
  defineForm,
  type FormAction,
  type FormContext,
  type FormInput,
  type FormOutput,
  field,
  formAction,
  type StandardSchema,
} from '../../index.js';
import {
  formFor,
  formResolver,
  useDraft,
  useFormAction,
  useStepJumps,
  useSteps,
  useTypedForm,
} from '../../react.js';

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

test("a field's options follow its name, and a schema's errors have its shape", () => {
  const { getFieldProps } = useTypedForm({ form: signUp });
  // @ts-expect-error: a number is no email
  getFieldProps('email', { value: 5 });
  const home = field.schema({} as StandardSchema<{ city: string }>);
  const { formState } = useTypedForm({ form: defineForm({ home }) });
  expectTypeOf(formState.errors.home?.city?.message).toEqualTypeOf<string | undefined>();
});

test('formFor types the names, and with a preset the plugins', () => {
  const useWizard = useTypedForm.with(useSteps, useStepJumps);
  const { FormProvider, useField, useTypedFormContext } = formFor(signUp, useWizard);
  const { inputProps, labelProps, errorProps, error } = useField('team.0.name');
  expectTypeOf(error).toEqualTypeOf<string | undefined>();
  expectTypeOf(useTypedFormContext().goTo).toEqualTypeOf<(step: number) => Promise<boolean>>();
  <FormProvider value={useWizard({ form: signUp, steps: [['email']] })}>
    <label {...labelProps}>
      <input {...inputProps} />
    </label>
    <p {...errorProps} />
  </FormProvider>;
  const plain = formFor(signUp);
  <plain.FormProvider value={useWizard({ form: signUp, steps: [['email']] })} />;
  // @ts-expect-error: misspelt
  useField('team.0.nmae');
  // @ts-expect-error: the preset's properties are missing
  <FormProvider value={useTypedForm({ form: signUp })} />;
  // @ts-expect-error: it follows useSteps
  useTypedForm({ form: signUp, plugins: [useStepJumps] });
});

test("result has the handler's type", () => {
  const save = formAction(signUp, async ({ age }, { reject }) => (age ? { age } : reject([])));
  expectTypeOf(save).toEqualTypeOf<FormAction<{ age: number }>>();
  const { result, getFormProps } = useTypedForm({
    form: signUp,
    plugins: [useFormAction],
    action: save,
  });
  expectTypeOf(result).toEqualTypeOf<{ age: number } | undefined>();
  // React 18's types take no function as an action. The Next.js app spreads all the props.
  <form {...getFormProps()} action="" />;
  const fromPreset = useTypedForm.with(useFormAction)({ form: signUp, action: save });
  expectTypeOf(fromPreset.result).toEqualTypeOf<{ age: number } | undefined>();
  // @ts-expect-error: its plugin is absent
  useTypedForm({ form: signUp, action: save });
  // @ts-expect-error: the action is missing
  useTypedForm({ form: signUp, plugins: [useFormAction] });
});
