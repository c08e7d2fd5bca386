/** A global class's instances, looked up so that the declarations also compile without the DOM. */
type Global<Name extends string, Otherwise> = typeof globalThis extends {
  [Key in Name]: { prototype: infer Instance };
}
  ? Instance
  : Otherwise;

export type FileType = Global<'File', { name: string; size: number; type: string }>;
export type FileListType = Global<'FileList', never>;
export type AbortSignalType = Global<'AbortSignal', { aborted: boolean }>;
