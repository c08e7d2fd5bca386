/** An error as an action carries it: plain data. */
export interface RoutineError {
  name: string;
  message: string;
}

/** Anything can be thrown, even an object that throws when it is read. */
export function toRoutineError(thrown: unknown): RoutineError {
  try {
    const { name, message } = Object(thrown);
    return {
      name: typeof name === 'string' ? name : 'Error',
      message: typeof message === 'string' ? message : String(thrown),
    };
  } catch {
    return { name: 'Error', message: 'The run threw a value that cannot be read.' };
  }
}
