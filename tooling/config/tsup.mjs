/**
 * The two builds of a published package.
 *
 * ESM is one file per module, because bundling would flatten a namespace such as `is` into one
 * object that no longer shakes. CJS does not shake either way, so it is bundled. It gets its
 * declarations from `copy-declarations`.
 *
 * @param {Record<string, string>} entry Output names and their source files.
 */
export function packageBuilds(entry = { index: 'src/index.ts' }) {
  const modules = ['src/**/*.{ts,tsx}', '!src/**/*.{test,test-d,fixture}.*'];
  // tsup sets `baseUrl`, which TypeScript 6 deprecates.
  const dts = { entry, compilerOptions: { ignoreDeprecations: '6.0' } };
  return (/** @type {{ watch?: unknown }} */ { watch }) => {
    // A running demo reads these files, so a watching build must not delete them first.
    const shared = { target: 'es2022', platform: 'neutral', clean: !watch };
    return [
      { ...shared, format: 'esm', outDir: 'dist/esm', entry: modules, bundle: false, dts },
      { ...shared, format: 'cjs', outDir: 'dist/cjs', entry },
    ];
  };
}
