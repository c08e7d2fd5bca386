export type Tone = 'plain' | 'passed' | 'warning' | 'error';

export interface Line {
  tone: Tone;
  text: string;
}

/** A place in the compiled script. Lines count from 1 and columns from 0, as source maps do. */
export interface Place {
  line: number;
  column: number;
}

/** What a running program tells the page. */
export type Report =
  | { kind: 'started' }
  | { kind: 'printed'; line: Line }
  | { kind: 'threw'; text: string; place: Place | undefined }
  | { kind: 'finished' };
