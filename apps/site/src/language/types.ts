/** Offsets in the code. */
export interface Span {
  from: number;
  to: number;
}

export type Colour = 'keyword' | 'string' | 'number' | 'typeName';

/** What an editor shows for a name. */
export interface Description {
  /** Its declaration, in pieces that are each plain or of one colour. */
  parts: (string | [colour: Colour, text: string])[];
  /** The first paragraph of its doc comment. */
  summary: string;
}

export interface Hover extends Span {
  description: Description;
}

export interface Problem extends Span {
  line: number;
  code: number;
  message: string;
}

export interface Completions {
  /** Where the text that they replace starts. The compiler does not say so for a keyword. */
  from: number | undefined;
  /** A lower `rank` is a better fit. */
  entries: { name: string; rank: number }[];
}
