import ts from 'typescript';
import type { Analysis } from './analyser.js';
import type { Colour, Description, Hover } from './types.js';

/** By default the compiler cuts a type short after 160 characters, and the types are the point. */
const LONGEST_TYPE = 2000;

const COLOURS: Record<string, Colour> = {
  keyword: 'keyword',
  stringLiteral: 'string',
  numericLiteral: 'number',
  aliasName: 'typeName',
  className: 'typeName',
  interfaceName: 'typeName',
  typeParameterName: 'typeName',
};

export function describe(info: Pick<ts.QuickInfo, 'displayParts' | 'documentation'>): Description {
  const parts: Description['parts'] = [];
  for (const { kind, text } of info.displayParts ?? []) {
    const colour = COLOURS[kind];
    const last = parts.at(-1);
    if (colour) parts.push([colour, text]);
    else if (typeof last === 'string') parts[parts.length - 1] = last + text;
    else parts.push(text);
  }
  const [summary = ''] = ts.displayPartsToString(info.documentation).split(/\r?\n\r?\n/);
  // A popup shows no Markdown but code.
  return { parts, summary: summary.replace(/\*\*(.+?)\*\*|\[([^\]]+)\]\(http[^)]*\)/g, '$1$2') };
}

export function hoverAt({ service, fileName }: Analysis, position: number): Hover | undefined {
  const info = service.getQuickInfoAtPosition(fileName, position, LONGEST_TYPE);
  if (!info?.displayParts?.length) return undefined;
  const { start, length } = info.textSpan;
  return { from: start, to: start + length, description: describe(info) };
}

/** A hover for each name in the code. */
export function hoversIn(analysis: Analysis): Hover[] {
  const hovers: Hover[] = [];
  function visit(node: ts.Node): void {
    const hover = ts.isMemberName(node) ? hoverAt(analysis, node.getStart()) : undefined;
    // A part of a name such as `aria-label` can be given the whole name's span.
    if (hover && hover.from >= (hovers.at(-1)?.to ?? 0)) hovers.push(hover);
    node.forEachChild(visit);
  }
  analysis.service.getProgram()?.getSourceFile(analysis.fileName)?.forEachChild(visit);
  return hovers;
}
