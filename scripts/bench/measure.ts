/** Times whole commands, start-up included. */
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { packageFile } from "../../src/package.js";

export interface Job {
  readonly name: string;
  readonly command: readonly string[];
  /** Removed before each run, so that no run pays for the last one's files. */
  readonly outputs?: readonly string[];
}

export interface Timing {
  readonly name: string;
  /** The median, and the fastest and slowest runs. */
  readonly seconds: number;
  readonly least: number;
  readonly most: number;
  /** The highest peak of resident memory; NaN without GNU time. */
  readonly megabytes: number;
  /** What the last run printed. */
  readonly stdout: string;
}

const GNU_TIME = ["time", "--format=peak %M"];
const hasGnuTime = spawnSync(GNU_TIME[0], [GNU_TIME[1], "true"]).status === 0;

export const meshpop = (...args: string[]): string[] => [
  process.execPath,
  packageFile("dist/src/cli/main.js"),
  ...args,
];

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function cleanUp(jobs: readonly Job[]): void {
  for (const output of jobs.flatMap(({ outputs = [] }) => outputs)) rmSync(output, { force: true });
}

export function runOnce(job: Job): Pick<Timing, "seconds" | "megabytes" | "stdout"> {
  const { name, command } = job;
  cleanUp([job]);
  // Otherwise a run is slowed by the disk catching up with the one before.
  spawnSync("sync");
  const [program, ...args] = [...(hasGnuTime ? GNU_TIME : []), ...command];
  const start = performance.now();
  const env = { ...process.env, PYTHONDONTWRITEBYTECODE: "1" };
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8", maxBuffer: 1 << 28, env });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${name} failed:\n${stderr}`);
  return { seconds, megabytes: (Number(/peak (\d+)\s*$/.exec(stderr)?.[1]) * 1024) / 1e6, stdout };
}

/**
 * Runs the jobs in turns, so that a busy spell of the machine falls on all of them, and prints their timings. Every
 * second round goes backwards, so that no job always follows the same one. The last goes forwards, and its files stay.
 */
export function inTurns(jobs: readonly Job[], runs: number): Timing[] {
  const rounds = Array.from({ length: runs }, (_, round) =>
    (runs - round) % 2 === 1 ? jobs.map(runOnce) : jobs.toReversed().map(runOnce).reverse(),
  );
  return jobs.map(({ name }, index) => {
    const own = rounds.map((round) => round[index]);
    const times = own.map(({ seconds }) => seconds);
    const megabytes = Math.max(...own.map((run) => run.megabytes));
    const timing = {
      name,
      seconds: median(times),
      least: Math.min(...times),
      most: Math.max(...times),
      megabytes,
      stdout: own[runs - 1].stdout,
    };
    const spread = `(${timing.least.toFixed(2)}–${timing.most.toFixed(2)})`;
    console.log(
      `  ${name.padEnd(34)} ${timing.seconds.toFixed(2).padStart(6)} s ${spread.padEnd(15)} ${megabytes.toFixed(0).padStart(5)} MB`,
    );
    return timing;
  });
}
