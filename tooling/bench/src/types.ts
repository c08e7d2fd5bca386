/** Does a batch of operations and returns their answers, which the harness consumes. */
export type Run = () => unknown;

/** A job on which Typefit races its peers. Files in `jobs/` export these as `speed`. */
export interface SpeedJob {
  name: string;
  /** The contender that `target` is about. */
  peer: string;
  /** How many times as fast as the peer Typefit must be. Absent on a row that is only reported. */
  target?: number;
  /** How many operations one run does. */
  operations: number;
  /** Each sets itself up and gives its run. One is `Typefit`; a limit is called `hand-written`. */
  contenders: Record<string, () => Run | Promise<Run>>;
  /** Throws unless a contender answers right. Without it, first runs must equal Typefit's. */
  check?(run: Run): unknown;
}

/** A race that a browser times, against the fastest peer. Files in `jobs/` export these as `browser`. */
export interface BrowserJob extends Pick<SpeedJob, 'name' | 'target'> {
  prepare(): Promise<{
    /** Each takes one turn, and gives the milliseconds for one operation. */
    contenders: Record<string, () => Promise<number>>;
    close(): Promise<unknown>;
  }>;
}

/** A job at its usual size and at ten times that. Files in `jobs/` export these as `growth`. */
export interface GrowthJob {
  name: string;
  size: number;
  /** How the time of one run has to grow. Memory may always grow linearly. */
  needs: 'constant' | 'logarithmic' | 'linear';
  /** Builds what is measured. What the run keeps alive counts as its memory. */
  prepare(size: number): Run | Promise<Run>;
}

/** A job that must leave the heap nearly as it was. Files in `jobs/` export these as `heap`. */
export interface HeapJob {
  name: string;
  maxBytes: number;
  prepare(): Run;
}

/** A server that holds many streams at once. Files in `jobs/` export these as `streams`. */
export interface StreamsJob {
  name: string;
  count: number;
  /** How much larger the heap may be once they have all closed. */
  maxBytesLeft: number;
  prepare(): Promise<{
    open(count: number): Promise<unknown>;
    /** Gives the milliseconds until one event has reached every stream. */
    broadcast(): Promise<number>;
    close(): Promise<unknown>;
  }>;
}

export interface StreamsResult extends Omit<StreamsJob, 'prepare'> {
  nanoseconds: number;
  bytesHeld: number;
  bytesLeft: number;
}

export interface SpeedResult extends Pick<SpeedJob, 'name' | 'peer' | 'target'> {
  /** For one operation, by contender. */
  nanoseconds: Record<string, number>;
  /** The peer's time over Typefit's. */
  ratio: number;
}

export interface GrowthResult extends Pick<GrowthJob, 'name' | 'size' | 'needs'> {
  timeFactor: number;
  memoryFactor: number;
}

export interface HeapResult extends Pick<HeapJob, 'name' | 'maxBytes'> {
  bytes: number;
}

export interface Results {
  speed: SpeedResult[];
  browser: SpeedResult[];
  growth: GrowthResult[];
  heap: HeapResult[];
  streams: StreamsResult[];
}
