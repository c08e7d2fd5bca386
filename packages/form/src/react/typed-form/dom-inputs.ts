import { get } from 'react-hook-form';
import { isFile, isFileList } from '../../reading/files.js';
import { emit } from './emitter.js';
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
  const isEdited = type !== 'range' && type !== 'color' && value !== input.defaultValue;
  return isEdited ? () => value : undefined;
}

/** React-hook-form believes a box that is `defaultChecked` over its own values, even after a reset. */
function forgetDefaultTick(input: HTMLInputElement): void {
  if (!input.defaultChecked) return;
  const { checked } = input;
  input.defaultChecked = false;
  input.checked = checked;
}

function filesIn(value: unknown): File[] {
  return (Array.isArray(value) || isFileList(value) ? Array.from(value) : [value]).filter(isFile);
}

/** A file input that is mounted again is empty, and leaving it would then drop the form's files. */
function showFiles(input: HTMLInputElement, files: readonly File[]): void {
  if (files.length === 0 || input.files?.length || typeof DataTransfer === 'undefined') return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
}

/** Wraps the `ref` of `register`, to keep a DOM input and the form's value from losing each other. */
export function inputRefFor(
  mounted: MountedForm,
  name: string,
  register: (input: unknown) => void,
): (input: HTMLInputElement | null) => void {
  const { isHydrating, earlyEntries, rendersValues } = mounted;
  return (input) => {
    if (input?.tagName === undefined) {
      register(input);
      return;
    }
    // Only the first look counts: registering writes the form's own value to the input.
    const seen = input.type === 'radio' ? name : input;
    if (isHydrating && !mounted.isInteractive && !earlyEntries.has(seen)) {
      earlyEntries.set(seen, { name, entry: earlyEntryIn(input) });
    }
    if (rendersValues && mounted.isInteractive) forgetDefaultTick(input);
    const held =
      input.type === 'file' ? get(liveValuesOf(mounted.methods.control), name) : undefined;
    const files = filesIn(held);
    register(input);
    showFiles(input, files);
  };
}

/** After hydration. What was entered by then is newer than any default, record or draft. */
export function applyEarlyEntries(
  { earlyEntries, events, methods }: MountedForm,
  rendered: object,
): void {
  const values = new Map<string, unknown>();
  for (const { name, entry } of earlyEntries.values()) {
    if (entry) values.set(name, entry(values.has(name) ? values.get(name) : get(rendered, name)));
  }
  earlyEntries.clear();
  for (const [name, value] of values) {
    methods.setValue(name, value, { shouldDirty: true });
    emit(events.change, { name, isTyped: true });
  }
}
