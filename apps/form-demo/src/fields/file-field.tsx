import { describeField } from '@typefit/form';
import type { ReactElement } from 'react';
import { useWatch } from 'react-hook-form';
import { useField, useTypedFormContext } from '../order-hooks.js';
import { useSettings } from '../settings.js';
import { FieldFrame } from './field-frame.js';

/**
 * The browser's own control speaks the browser's language, and is empty on a return to its step. So
 * it only picks, and the form holds the file.
 */
export function FileField({ name, hint }: { name: 'attachment'; hint: string }): ReactElement {
  const parts = useField(name);
  const { control, setFocus, setValue } = useTypedFormContext();
  const { orderForm, words } = useSettings();
  const file = useWatch({ control, name });
  const fileNameId = `${parts.inputProps.id}:file`;

  function hold(chosen: File | undefined): void {
    if (chosen) setValue(name, chosen, { shouldValidate: true });
  }

  function remove(): void {
    setValue(name, orderForm.defaultValues[name], { shouldValidate: true });
    setFocus(name);
  }

  return (
    <FieldFrame name={name} parts={parts} hint={hint}>
      {(noteId) => (
        <div className="row">
          <span className="file-picker">
            <span aria-hidden="true">{words.file.choose}</span>
            <input
              {...parts.inputProps}
              type="file"
              title=""
              accept={describeField(orderForm, name).accept}
              aria-describedby={`${fileNameId} ${noteId}`}
              onChange={({ target }) => hold(target.files?.[0])}
              // The registered handler would put the empty input in place of the file.
              onBlur={undefined}
            />
          </span>
          <span id={fileNameId} className="file-name">
            {file instanceof File ? file.name : words.file.none}
          </span>
          {file instanceof File && (
            <button type="button" className="quiet" onClick={remove}>
              {words.file.remove}
            </button>
          )}
        </div>
      )}
    </FieldFrame>
  );
}
