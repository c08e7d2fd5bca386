// Measures one job and prints its result as JSON. Each job gets a process of its own, so that none
// inherits the optimiser's state from another. This and the jobs are plain JavaScript, so that no
// transform stands between the code and the timer.

import { deepStrictEqual } from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import { do_not_optimize as consume, measure } from 'mitata';

const ROUNDS = 11;
const NANOSECONDS_A_TURN = 80e6;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs take turns, so that a slow spell on the machine falls on all of them. */
async function timeInTurns(runs) {
  const times = runs.map(() => []);
  const isAsync = await Promise.all(
    runs.map((run) => run()).map(async (out) => (await out) !== out),
  );
  const options = { min_cpu_time: NANOSECONDS_A_TURN, min_samples: 3, gc: false };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, run] of runs.entries()) {
      const timed = isAsync[index] ? async () => consume(await run()) : () => consume(run());
      times[index].push((await measure(timed, options)).p50);
    }
  }
  return times;
}

const medianRatio = (above, below) => median(above.map((time, round) => time / below[round]));

function heapSize() {
  for (let pass = 0; pass < 3; pass++) globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function speed({ name, peer, target, operations, contenders, check }) {
  const names = Object.keys(contenders);
  const runs = [];
  for (const setUp of Object.values(contenders)) runs.push(await setUp());

  const answers = [];
  for (const run of runs) answers.push(await (check ? check(run) : run()));
  for (const [index, answer] of answers.entries()) {
    deepStrictEqual(answer, answers[names.indexOf('Typefit')], `${names[index]} answers otherwise`);
  }

  const times = await timeInTurns(runs);
  const timesOf = (contender) => times[names.indexOf(contender)];
  const nanoseconds = Object.fromEntries(
    names.map((contender) => [contender, median(timesOf(contender)) / operations]),
  );
  return { name, peer, target, nanoseconds, ratio: medianRatio(timesOf(peer), timesOf('Typefit')) };
}

async function browser({ name, target, prepare }) {
  const { contenders, close } = await prepare();
  const times = Object.fromEntries(Object.keys(contenders).map((contender) => [contender, []]));
  try {
    // The first turn also compiles code.
    for (const turn of Object.values(contenders)) await turn();
    for (let round = 0; round < ROUNDS; round++) {
      for (const [contender, turn] of Object.entries(contenders))
        times[contender].push((await turn()) * 1e6);
    }
  } finally {
    await close();
  }
  const medians = Object.entries(times).map(([contender, each]) => [contender, median(each)]);
  const [[peer]] = medians
    .filter(([contender]) => contender !== 'Typefit')
    .sort((a, b) => a[1] - b[1]);
  const ratio = medianRatio(times[peer], times.Typefit);
  return { name, peer, target, nanoseconds: Object.fromEntries(medians), ratio };
}

async function growth({ name, size, needs, prepare }) {
  // Several copies, because one small job weighs less than the heap's own noise.
  async function weigh(count) {
    const before = heapSize();
    const copies = [];
    for (let copy = 0; copy < 8; copy++) copies.push(await prepare(count));
    for (const run of copies) await run();
    return { bytes: heapSize() - before, copies };
  }

  // The first call also compiles code, which is not the job's memory.
  const warmUp = await weigh(size);
  const small = await weigh(size);
  const large = await weigh(10 * size);
  const [smallTimes, largeTimes] = await timeInTurns([small.copies[0], large.copies[0]]);
  consume(warmUp);
  const timeFactor = medianRatio(largeTimes, smallTimes);
  return { name, size, needs, timeFactor, memoryFactor: large.bytes / small.bytes };
}

function heap({ name, maxBytes, prepare }) {
  const run = prepare();
  const before = heapSize();
  consume(run());
  const bytes = heapSize() - before;
  consume(run);
  return { name, maxBytes, bytes };
}

/** Node frees a closed request in finalizers, which run only in a task after a collection. */
async function settledHeapSize() {
  for (let turn = 0; turn < 5; turn++) {
    globalThis.gc();
    await sleep(50);
  }
  return heapSize();
}

async function streams({ name, count, maxBytesLeft, prepare }) {
  const { open, broadcast, close } = await prepare();
  async function cycle() {
    const before = await settledHeapSize();
    await open(count);
    const bytesHeld = (await settledHeapSize()) - before;
    const times = [];
    for (let round = 0; round < ROUNDS; round++) times.push(await broadcast());
    await close();
    return {
      bytesHeld,
      bytesLeft: (await settledHeapSize()) - before,
      nanoseconds: median(times) * 1e6,
    };
  }

  // The first cycle also compiles code and fills Node's pool of parsers, which is not the job's memory.
  await cycle();
  return { name, count, maxBytesLeft, ...(await cycle()) };
}

const [url, kind, index] = process.argv.slice(2);
const job = (await import(url))[kind][index];
process.stdout.write(
  JSON.stringify(await { speed, browser, growth, heap, streams }[kind](job)),
  () => process.exit(),
);
