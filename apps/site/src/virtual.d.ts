// Modules that `build/workers.ts` makes.

declare module 'virtual:declarations' {
  const textByPath: Record<string, string>;
  export default textByPath;
}

declare module 'virtual:worker/*' {
  const url: string;
  export default url;
}
