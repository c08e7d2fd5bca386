import ts from 'typescript';
import type { MarkdownOptions } from 'vitepress';
import { createAnalyser } from '../language/analyser.js';
import { hoversIn } from '../language/hovers.js';
import { problemsIn } from '../language/problems.js';
import type { Span } from '../language/types.js';
import { EXAMPLES_HOME } from './paths.js';

type Transformer = NonNullable<MarkdownOptions['codeTransformers']>[number];

interface Annotations {
  /** Each different description once, as a JSON list. */
  descriptions: string;
  names: (Span & { index: number })[];
}

const analyse = createAnalyser({
  files: ts.sys,
  folder: EXAMPLES_HOME,
  defaultLib: ts.getDefaultLibFilePath({}),
  options: { types: ['node'], jsx: ts.JsxEmit.ReactJSX },
});

function annotate(code: string, language: 'ts' | 'tsx'): Annotations {
  const analysis = analyse(code, language);
  const [problem] = problemsIn(analysis);
  if (problem) {
    // Its hovers would say `any`, which is not the real type.
    throw new Error(`Line ${problem.line} of this example: ${problem.message}\n\n${code}`);
  }
  const descriptions: string[] = [];
  const names = hoversIn(analysis).map(({ from, to, description }) => {
    // The search index strips tags with a pattern, which a `>` in an attribute would end early.
    const json = JSON.stringify(description).replaceAll('>', '\\u003e').replaceAll('<', '\\u003c');
    if (!descriptions.includes(json)) descriptions.push(json);
    return { from, to, index: descriptions.indexOf(json) };
  });
  return { descriptions: `[${descriptions.join()}]`, names };
}

/**
 * Marks each name in a TypeScript example with what the compiler says of it. The marks are plain
 * attributes that one popup reads. Twoslash's VitePress plugin makes a component for each name,
 * which on this manual takes five minutes to build and puts megabytes of script on a page.
 */
export function typeHovers(): Transformer {
  // Each page is rendered several times: for the server, the browser and the search index.
  const cache = new Map<string, Annotations>();

  function annotationsOf(code: string, language: string): Annotations | undefined {
    if (language !== 'ts' && language !== 'tsx') return undefined;
    const annotations = cache.get(code) ?? annotate(code, language);
    cache.set(code, annotations);
    return annotations;
  }

  return {
    name: 'type-hovers',
    preprocess(code, options) {
      options.decorations = (annotationsOf(code, options.lang)?.names ?? []).map((name) => ({
        start: name.from,
        end: name.to,
        properties: { 'data-type': name.index },
      }));
    },
    pre({ properties }) {
      properties['data-types'] = annotationsOf(this.source, this.options.lang)?.descriptions;
    },
  };
}
