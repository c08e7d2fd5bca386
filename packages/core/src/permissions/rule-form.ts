const MAX_LENGTH = 1024;
const MAX_SEGMENTS = 32;
// `*` alone, or text with no `:` or `*` in it and no white space at its edges.
const SEGMENT = /(?:\*|[^\s:*][^:*]*(?<!\s))/.source;
const RULE = RegExp(`^${SEGMENT}(?::${SEGMENT}){0,${MAX_SEGMENTS - 1}}$`);

export const RULE_FORM = `up to ${MAX_SEGMENTS} non-empty, trimmed segments joined by ":", with "*" only as a whole segment, in at most ${MAX_LENGTH} characters`;

export const isRule = (text: string): boolean => text.length <= MAX_LENGTH && RULE.test(text);

export const isKey = (text: string): boolean => isRule(text) && !text.includes('*');
