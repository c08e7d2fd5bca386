/** An error as an action carries it: plain data. */
export interface RoutineError {
  name: string;
  message: string;
}

const MAX_PROPERTIES = 12;
const MAX_TEXT_LENGTH = 100;
// Enough for a response's `data`, and short of the credentials in its `config.headers`.
const MAX_DEPTH = 2;

function namesIn(value: object): string[] {
  const names = new Set(['status', 'code'].filter((name) => name in value));
  // A `Response` has no properties of its own, only inherited getters.
  for (const name in value) {
    if (names.size < MAX_PROPERTIES && typeof Object(value)[name] !== 'function') names.add(name);
  }
  return [...names];
}

/** Unlike JSON, it is short, and takes cycles and bigints. */
function summaryOf(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, MAX_TEXT_LENGTH));
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth === MAX_DEPTH) return '…';
  if (Array.isArray(value)) {
    const items = value.slice(0, MAX_PROPERTIES).map((item) => summaryOf(item, depth + 1));
    return `[${items.join(', ')}]`;
  }
  const parts = namesIn(value).map(
    (name) => `${name}: ${summaryOf(Object(value)[name], depth + 1)}`,
  );
  return parts.length > 0 ? `{ ${parts.join(', ')} }` : '{}';
}

function messageOf(thrown: unknown): string {
  const { message, toString: toText } = Object(thrown);
  if (typeof message === 'string' && (message || thrown instanceof Error)) return message;
  const text = thrown === null || typeof toText === 'function' ? String(thrown) : '[object Object]';
  const saysNothing = typeof thrown === 'object' && text.includes('[object ');
  return saysNothing ? `The run threw ${summaryOf(thrown)}.` : text;
}

/** Anything can be thrown, even an object that throws when it is read. */
export function toRoutineError(thrown: unknown): RoutineError {
  try {
    const { name } = Object(thrown);
    return { name: typeof name === 'string' ? name : 'Error', message: messageOf(thrown) };
  } catch {
    return { name: 'Error', message: 'The run threw a value that cannot be read.' };
  }
}
