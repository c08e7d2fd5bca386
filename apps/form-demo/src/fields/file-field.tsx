import { describeField } from '@typefit/form';
import type { ReactElement } from 'react';
import { useWatch } from 'react-hook-form';
import { useField, useTypedFormContext } from '../order/order-hooks.js';
import { useSettings } from '../order/settings.js';
import { FieldFrame } from './field-frame.js';

/** The browser's own control speaks the browser's language, so it lies unseen over the page's words. */
export function FileField({ name, hint }: { name: 'attachment'; hint: string }): ReactElement {
  const { control, setFocus, setValue, trigger } = useTypedFormContext();
  const parts = useField(name, { onChange: () => trigger(name) });
  const { orderForm, words } = useSettings();
  const held = useWatch({ control, name });
  const file = held instanceof File ? held : held?.[0];
  const fileNameId = `${parts.inputProps.id}:file`;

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
            />
          </span>
          <span id={fileNameId} className="file-name">
            {file ? file.name : words.file.none}
          </span>
          {file && (
            <button type="button" className="quiet" onClick={remove}>
              {words.file.remove}
            </button>
          )}
        </div>
      )}
    </FieldFrame>
  );
}
