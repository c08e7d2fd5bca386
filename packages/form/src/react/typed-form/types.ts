import type {
  FieldErrors,
  FieldPath,
  FieldValues,
  FormState,
  RegisterOptions,
  UseFormProps,
  UseFormRegisterReturn,
  UseFormReturn,
} from 'react-hook-form';
import type { Whole } from '../../form/name-types.js';
import type { FormOf } from '../../form/types.js';
import type { FormContext, GivenContext } from '../../issues/context.js';
import type { ReportedIssue } from '../../issues/wording.js';

type HookFormOptions<Input extends FieldValues, Output> = Omit<
  UseFormProps<NoInfer<Input>, FormContext, NoInfer<Output>>,
  'resolver' | 'context'
>;

/** `useForm`'s options, with the form in place of a resolver. */
export type TypedFormOptions<Input extends FieldValues, Output> = {
  form: FormOf<Input, Output>;
  context?: FormContext | undefined;
} & HookFormOptions<Input, Output>;

/** The same as they may be passed, with a locale that may be `null`. */
export type GivenFormOptions<Input extends FieldValues, Output> = {
  form: FormOf<Input, Output>;
  context?: GivenContext | undefined;
} & HookFormOptions<Input, Output>;

export interface FieldProps extends UseFormRegisterReturn {
  id: string;
  'aria-invalid': boolean;
  'aria-describedby': string | undefined;
}

export interface ErrorProps {
  id: string;
  role: 'alert';
  /** The field's message, if it has one. */
  children: string | undefined;
}

/** `'invalid'` is a failed submit, or a call of `setIssues`. */
export type Outcome = 'submitted' | 'invalid';

/** A `field.schema` that holds an object may also be `''`, which hides the errors inside it. */
export type WithoutBlankObjects<Value> = unknown extends Value
  ? Value
  : [Exclude<Extract<Value, object>, Whole>] extends [never]
    ? Value
    : EachWithoutBlank<Exclude<Value, ''>>;

type EachWithoutBlank<Value> = { [Key in keyof Value]: WithoutBlankObjects<Value[Key]> };

/** Exactly react-hook-form's own type, unless the form holds such a schema. */
export type ErrorsInsideSchemas<Input> =
  Input extends WithoutBlankObjects<Input>
    ? unknown
    : FieldErrors<Extract<WithoutBlankObjects<Input>, FieldValues>>;

/** React-hook-form exports a component named `FormState` too, so declarations cannot name its type. */
export interface TypedFormState<Input extends FieldValues> extends FormState<Input> {
  errors: FieldErrors<Input> & ErrorsInsideSchemas<Input>;
}

export interface TypedForm<Input extends FieldValues, Output>
  extends UseFormReturn<Input, FormContext, Output> {
  formState: TypedFormState<Input>;
  /** `register`, with an id and ARIA attributes. */
  getFieldProps: <Name extends FieldPath<Input>>(
    name: Name,
    options?: RegisterOptions<Input, Name>,
  ) => FieldProps;
  /** For the element that shows the field's message. */
  getErrorProps: (name: FieldPath<Input>) => ErrorProps;
  /** Shows what the server's `validate` returned, in place of the current errors. */
  setIssues: (issues: readonly ReportedIssue[]) => void;
  /** For plugins: calls `listener` when a submit ends, until the returned function is called. */
  onOutcome: (listener: (outcome: Outcome) => void) => () => void;
}

/** What a plugin needs of a host whose field names it takes. */
export interface HasFields {
  getErrorProps: (name: never) => unknown;
}

/** The field names of a host's form. */
export type FieldNameOf<Host> = Host extends { getErrorProps: (name: infer Name) => unknown }
  ? Name
  : never;

/** The host with its names widened, as the hooks' own code sees it. */
export type AnyTypedForm = TypedForm<FieldValues, unknown>;
