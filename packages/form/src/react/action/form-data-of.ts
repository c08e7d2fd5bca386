import { type FieldNode, fieldsIn } from '../../fields/node.js';
import type { Locale } from '../../issues/context.js';
import { isProblem } from '../../issues/problem.js';
import { getOwn, isDate, isRecord } from '../../issues/records.js';
import { isBlank } from '../../reading/blank.js';
import { isFile, isFileList } from '../../reading/files.js';
import { partsOf } from '../../reading/sent.js';

type Entry = readonly [name: string, value: string | File];

/** A number or a `Date` from a widget, as the text that the server reads back as the same value. */
function asText(node: FieldNode, value: unknown, locale: Locale): string {
  const isWritten = typeof value === 'string' || !node.read;
  const reading = isWritten ? value : node.read?.(value, locale, true);
  if (isWritten || isProblem(reading)) return isDate(value) ? value.toJSON() : `${value}`;
  return `${node.write?.(reading, locale)}`;
}

/** The fields of a value's parts. Inside a foreign schema or a set of options, that is the same one. */
function partsIn(node: FieldNode, value: unknown): [key: string, FieldNode, unknown][] | undefined {
  if (Array.isArray(value) || isFileList(value)) {
    return Array.from(value, (item, index) => [`${index}`, node.row ?? node, item]);
  }
  if (!isRecord(value) || isFile(value) || isDate(value)) return undefined;
  const fields = fieldsIn(node, value) ?? Object.keys(value).map((key) => [key, node] as const);
  return Array.from(fields, ([key, field]) => [key, field, getOwn(value, key)]);
}

/** The page's values as a browser would post them. Disabled fields are left out. */
export function formDataOf(
  form: FieldNode,
  values: object,
  locale: Locale,
  disabled: ReadonlySet<string>,
): FormData {
  function entriesOf(node: FieldNode, value: unknown, name: string): Entry[] {
    if (disabled.has(name)) return [];
    if (isFile(value)) return [[name, value]];
    if (isBlank(value) || (node.kind === 'choices' && value === false)) return [];
    // One input sends its several values under its own name.
    const isOneInput = node.read !== undefined;
    const parts = partsIn(node, value);
    if (!parts) return [[name, node.kind === 'choices' ? `${value}` : asText(node, value, locale)]];

    return parts.flatMap(([key, field, part]) => {
      const inner = isOneInput ? name : [name, key].filter(Boolean).join('.');
      const entries = entriesOf(field, part, inner);
      // A row that sent nothing would be lost.
      return entries.length === 0 && node.row ? [[inner, '']] : entries;
    });
  }

  const data = new FormData();
  for (const [name, value] of entriesOf(form, values, '')) data.append(name, value);
  return data;
}

/** What else the element would post, such as a token or the pressed button, is sent along. */
export function appendOtherInputs(
  data: FormData,
  form: FieldNode,
  { target, submitter }: SubmitEvent,
): void {
  const element = target as HTMLFormElement | null;
  const view = element?.tagName === 'FORM' ? element.ownerDocument.defaultView : undefined;
  if (!element || !view) return;
  for (const [name, value] of new view.FormData(element, submitter)) {
    const isField = form.fields?.has(name) || form.fields?.has(partsOf(name)[0] ?? '');
    if (!isField && !name.startsWith('$ACTION')) data.append(name, value);
  }
}
