/**
 * Runs keycaps and its peers in turn on the same work, each in a process of its own, and prints medians.
 * `deno task bench [--rounds=N] [WORD]...` runs the rows with those words, or all. It needs what .ci/run installs.
 */

import { join } from "node:path";
import { parseArgs } from "node:util";
import { APP_ROWS } from "./rows/apps.ts";
import { COMMAND_ROWS } from "./rows/commands.ts";
import { EXPLAIN_ROWS } from "./rows/explain.ts";
import { KEYMAP_ROWS } from "./rows/keymap.ts";
import { LIBRARY_ROWS } from "./rows/library.ts";
import { OUTPUT_ROWS } from "./rows/output.ts";
import { type Group, ROOT, type Row, run, Scratch, type Trial } from "./rows/row.ts";
import { TEXT_ROWS } from "./rows/text.ts";

const ROWS: Record<string, Row> = {
  ...APP_ROWS,
  ...LIBRARY_ROWS,
  ...KEYMAP_ROWS,
  ...OUTPUT_ROWS,
  ...TEXT_ROWS,
  ...EXPLAIN_ROWS,
  ...COMMAND_ROWS,
};
const WORDS = [...Object.keys(ROWS), "memory"];
const ROUNDS = 7;

const UNITS = [{ unit: "ms", size: 1e6 }, { unit: "µs", size: 1e3 }];

function formatTime(nanoseconds: number): string {
  const { unit, size } = UNITS.find(({ size }) => Math.abs(nanoseconds) >= size) ?? { unit: "ns", size: 1 };
  return `${Number((nanoseconds / size).toPrecision(3))} ${unit}`;
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Runs a contestant once to fill the caches. If it fails, the others are still measured, and the exit status is 1. */
async function warmUp(name: string, trial: Trial): Promise<boolean> {
  try {
    await trial();
    return true;
  } catch (error) {
    console.error(`  ${name} is left out: ${error}`);
    Deno.exitCode = 1;
    return false;
  }
}

/** Each contestant's median. They take turns, so that a busy moment on the machine falls on all of them. */
async function measure(groups: Group[], rounds: number): Promise<Map<string, number>> {
  const contestants: { name: string; trial: Trial; times: number[] }[] = [];
  for (const [name, trial] of groups.flatMap((group) => Object.entries(group))) {
    if (await warmUp(name, trial)) contestants.push({ name, trial, times: [] });
  }
  for (let round = 0; round < rounds; round++) {
    for (const { trial, times } of contestants) times.push(await trial());
  }
  return new Map(contestants.map(({ name, times }) => [name, median(times)]));
}

function printGroup(row: Row, group: Group, medians: Map<string, number>): void {
  const names = Object.keys(group).filter((name) => medians.has(name));
  const reference = medians.get(names[0])!;
  for (const name of names) {
    const time = medians.get(name)!;
    const comparison = row.showsDifference
      ? `${formatTime(time - reference)} more`
      : `${(time / reference).toFixed(2)}x`;
    const line = `  ${name.padEnd(24)}${formatTime(time).padStart(9)}`;
    console.log(name === names[0] ? line : `${line}  ${comparison}`);
  }
}

async function runRow(word: string, rounds: number | undefined): Promise<void> {
  const row = ROWS[word];
  console.log(`${word}: ${row.title}`);
  await using scratch = new Scratch();
  const groups = await row.prepare(scratch);
  const medians = await measure(groups, rounds ?? row.rounds ?? ROUNDS);
  for (const group of groups) printGroup(row, group, medians);
}

async function runMemory(): Promise<void> {
  const report = await run([Deno.execPath(), "run", "--v8-flags=--expose-gc", join(ROOT, "bench/memory.ts")]);
  console.log(`memory:\n${report.trimEnd().replaceAll(/^/gm, "  ")}`);
}

const options = { rounds: { type: "string" } } as const;
const { values, positionals } = parseArgs({ args: Deno.args, options, allowPositionals: true });
if (!positionals.every((word) => WORDS.includes(word)) || !/^[1-9]\d*$/.test(values.rounds ?? "1")) {
  console.error(`usage: deno task bench [--rounds=N] [WORD]...\nThe words are ${WORDS.join(", ")}.`);
  Deno.exit(2);
}

console.log("Medians. A ratio is a time over that of the first in its group: above 1, the first is faster.");
for (const word of positionals.length > 0 ? positionals : WORDS) {
  if (word === "memory") await runMemory();
  else await runRow(word, values.rounds ? Number(values.rounds) : undefined);
}
