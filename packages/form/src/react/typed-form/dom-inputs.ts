import { get } from 'react-hook-form';
import { isFile, isFileList } from '../../reading/files.js';
import { noteEarlyEntry } from './early-entries.js';
import type { MountedForm } from './mounted-form.js';
import { liveValuesOf } from './private-members.js';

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
  const { isHydrating, rendersValues } = mounted;
  return (input) => {
    if (input?.tagName === undefined) {
      register(input);
      return;
    }
    if (isHydrating && !mounted.isInteractive) noteEarlyEntry(mounted, name, input);
    if (rendersValues && mounted.isInteractive) forgetDefaultTick(input);
    const held =
      input.type === 'file' ? get(liveValuesOf(mounted.methods.control), name) : undefined;
    const files = filesIn(held);
    register(input);
    showFiles(input, files);
  };
}
