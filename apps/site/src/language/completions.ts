import type { Analysis } from './analyser.js';
import { describe } from './hovers.js';
import type { Completions, Description } from './types.js';

export function completionsAt(analysis: Analysis, position: number): Completions | undefined {
  const found = analysis.service.getCompletionsAtPosition(analysis.fileName, position, {});
  if (!found) return undefined;
  return {
    from: found.optionalReplacementSpan?.start,
    entries: found.entries.map(({ name, sortText }) => ({
      name,
      // A deprecated name's text starts with a letter, so that it comes after every number.
      rank: Number.parseInt(sortText, 10) || 99,
    })),
  };
}

export function describeCompletion(
  { service, fileName }: Analysis,
  position: number,
  name: string,
): Description | undefined {
  const details = service.getCompletionEntryDetails(
    fileName,
    position,
    name,
    undefined,
    undefined,
    undefined,
    undefined,
  );
  return details && describe(details);
}
