import { get } from 'react-hook-form';
import { emit } from './emitter.js';
import { looksOf } from './looks.js';
import type { MountedForm } from './mounted-form.js';
import { liveValuesOf } from './private-members.js';

/** Turns a field's value into what a person made of it before the page's script ran. */
export type EarlyEntry = (value: unknown) => unknown;

function earlyChoice({
  multiple,
  options,
  selectedIndex,
}: HTMLSelectElement): EarlyEntry | undefined {
  const all = [...options];
  const isEdited = multiple
    ? all.some(({ selected, defaultSelected }) => selected !== defaultSelected)
    : !all[selectedIndex]?.defaultSelected &&
      (selectedIndex > 0 || all.some((one) => one.defaultSelected));
  const chosen = all.filter(({ selected }) => selected).map(({ value }) => value);
  return isEdited ? () => (multiple ? chosen : chosen[0]) : undefined;
}

/** Registering one button may tick it, so the whole set is read at once. */
function earlyRadio({ form, name, ownerDocument }: HTMLInputElement): EarlyEntry | undefined {
  const ticked = (form ?? ownerDocument).querySelectorAll<HTMLInputElement>('[type=radio]:checked');
  const chosen = [...ticked].find((button) => button.name === name && !button.defaultChecked);
  return chosen && (() => chosen.value);
}

function earlyEntryIn(input: HTMLInputElement | HTMLSelectElement): EarlyEntry | undefined {
  if ('options' in input) return earlyChoice(input);
  const { type, value, checked, defaultChecked, files } = input;
  if (type === 'radio') return earlyRadio(input);
  if (type === 'checkbox') {
    if (checked === defaultChecked) return undefined;
    const others = (all: unknown[]): unknown[] => all.filter((one) => `${one}` !== value);
    return (before) =>
      Array.isArray(before) ? [...others(before), ...(checked ? [value] : [])] : checked;
  }
  if (type === 'file') {
    const chosen = [...(files ?? [])];
    return chosen.length > 0 ? () => chosen : undefined;
  }
  // These two have a value of their own when nobody has touched them.
  if (type === 'range' || type === 'color') return undefined;
  // An input drops what it cannot hold of its default, such as a line break.
  const untouched = Object.assign(input.cloneNode(), { value: input.defaultValue });
  return value !== untouched.value ? () => value : undefined;
}

/** After Back, a browser fills in what the inputs held last time, which may be an older record. */
const isRestoredPage = (): boolean =>
  Object(globalThis.performance?.getEntriesByType?.('navigation')[0]).type === 'back_forward';

function revert(input: HTMLInputElement | HTMLSelectElement): void {
  if ('options' in input)
    for (const option of input.options) option.selected = option.defaultSelected;
  else if (input.type === 'radio' || input.type === 'checkbox')
    input.checked = input.defaultChecked;
  else input.value = input.defaultValue;
}

/** While hydrating. Only the first look counts, since registering writes to the input. */
export function noteEarlyEntry(
  { earlyEntries }: MountedForm,
  name: string,
  input: HTMLInputElement,
): void {
  const seen = input.type === 'radio' ? name : input;
  if (isRestoredPage()) revert(input);
  else if (!earlyEntries.has(seen)) earlyEntries.set(seen, { name, entry: earlyEntryIn(input) });
}

/** After hydration. What was entered by then is newer than any default, record or draft. */
export function applyEarlyEntries(
  { earlyEntries, events, methods }: MountedForm,
  rendered: unknown,
): void {
  const values = new Map<string, unknown>();
  for (const { name, entry } of earlyEntries.values()) {
    if (entry) values.set(name, entry(values.has(name) ? values.get(name) : get(rendered, name)));
  }
  earlyEntries.clear();

  // An entry belongs to the row that was on screen, and a draft may have put another in its place.
  for (const list of new Set(
    [...values.keys()].flatMap((name) => /^.+?(?=\.\d+(\.|$))/.exec(name)?.[0] ?? []),
  )) {
    const rows = get(rendered, list);
    if (looksOf(rows) !== looksOf(get(liveValuesOf(methods.control), list)))
      methods.setValue(list, rows);
  }
  for (const [name, value] of values) {
    methods.setValue(name, value, { shouldDirty: true });
    emit(events.change, { name, isTyped: true });
  }
}
