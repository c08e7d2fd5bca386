import { refuse, trim } from '@typefit/core';
import { type ChangeEventHandler, useState } from 'react';

type TextBox = HTMLInputElement | HTMLTextAreaElement;

export interface TrimmedInput {
  /** The text without white space at its ends. */
  value: string;
  /** Props for an `<input>` or a `<textarea>`. Pass your own here, to keep your `onChange`. */
  getInputProps: <Target extends TextBox = TextBox, const Props extends object = object>(
    props?: Props & { onChange?: ChangeEventHandler<Target> | undefined },
  ) => Omit<Props, 'value' | 'onChange'> & { value: string; onChange: ChangeEventHandler<Target> };
}

/**
 * A text box whose `value` is trimmed, while the box itself keeps the space being typed.
 *
 * @example
 * ```tsx
 * import { useTrimmedInput } from '@typefit/react';
 *
 * function Greeting() {
 *   const { value, getInputProps } = useTrimmedInput();
 *   return <label>Hello, {value}! <input {...getInputProps()} /></label>;
 * }
 * ```
 */
export function useTrimmedInput(initial = ''): TrimmedInput {
  if (typeof initial !== 'string') refuse('The initial text', 'a string', initial);
  const [text, setText] = useState(initial);

  function getInputProps(props: { onChange?: ChangeEventHandler<TextBox> } = {}): object {
    const onChange: ChangeEventHandler<TextBox> = (event) => {
      setText(event.target.value);
      props.onChange?.(event);
    };
    return { ...props, value: text, onChange };
  }

  return { value: trim(text), getInputProps: getInputProps as TrimmedInput['getInputProps'] };
}
