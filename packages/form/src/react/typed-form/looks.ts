/** Equal for values that a person sees as the same: an input turns 5 into '5', and `null` into ''. */
export const looksOf = (value: unknown): string =>
  JSON.stringify([value], (_, part) =>
    typeof part === 'object' && part !== null
      ? part
      : `${part ?? ''}`.replaceAll('\r\n', '\n') || undefined,
  );
