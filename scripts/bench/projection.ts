/** The benchmarks of `project` and `validate`. */

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compareCsv } from "./compare.js";
import { cleanUp, inTurns, type Job, median, meshpop, runOnce, type Timing } from "./measure.js";
import { sharedFile, type Workbench } from "./workbench.js";

const times = (slow: Timing, fast: Timing): string => `${(slow.seconds / fast.seconds).toFixed(2)} times`;

function projectJob(name: string, flags: readonly string[], output: string): Job {
  return { name, command: meshpop("project", ...flags, "--out", output, "--json"), outputs: [output] };
}

function baselineJobs(bench: Workbench, flags: readonly string[], output: string): Job[] {
  return bench.python
    ? [{ name: "baseline", command: bench.baseline(...flags, "--out", output), outputs: [output] }]
    : [];
}

/**
 * What two threads can be held against. One thread on one core has no other for V8's compiler and collector, and two
 * such jobs at once show what a second core is worth on this machine. None without taskset or a second core.
 */
function pinnedJobs(flags: readonly string[], outputs: readonly [string, string]): Job[] {
  if (spawnSync("taskset", ["-c", "1", "true"]).status !== 0) return [];
  const command = meshpop("project", ...flags, "--threads", "1", "--out");
  const both = 'a=$1 b=$2; shift 2; taskset -c 0 "$@" "$a" & taskset -c 1 "$@" "$b" && wait $!';
  return [
    { name: "one thread, held to one core", command: ["taskset", "-c", "0", ...command, outputs[0]], outputs },
    { name: "two of those at once", command: ["sh", "-c", both, "sh", ...outputs, ...command], outputs },
  ];
}

/** The same job by another clone of meshpop, if one was named. */
function againstJobs({ against }: Workbench, { name, command: [node, , ...flags], outputs }: Job): Job[] {
  return against
    ? [
        {
          name: `${name}, by the other clone`,
          command: [node, join(against, "dist/src/cli/main.js"), ...flags],
          outputs,
        },
      ]
    : [];
}

export function threads(bench: Workbench): void {
  const flags = [...bench.nation(), "--to", "2050", "--method", "paper"];
  const output = bench.file("ours.csv");
  const pinned = pinnedJobs(flags, [output, bench.file("other.csv")]);
  const jobs = [
    ...[1, 2].map((count) => projectJob(`paper, --threads ${count}`, [...flags, "--threads", String(count)], output)),
    ...pinned,
  ];
  const [one, two, oneCore, pair] = inTurns(jobs, bench.runs);
  console.log(`  Two threads are ${times(one, two)} as fast as one.`);
  if (pair) {
    const worth = ((2 * oneCore.seconds) / pair.seconds).toFixed(2);
    console.log(`  They are ${times(oneCore, two)} as fast as one on one core. Two cores do the work of ${worth}.`);
  }
  cleanUp(jobs);
}

export function nationalValidation(bench: Workbench): void {
  const job = { name: "validate, 2020 from 2015", command: meshpop("validate", ...bench.nation()) };
  inTurns([job, ...againstJobs(bench, job)], bench.runs);
}

export async function nationalCsv(bench: Workbench): Promise<void> {
  const flags = [...bench.nation(), "--to", "2050"];
  const [ours, theirs] = [bench.file("ours.csv"), bench.file("baseline.csv")];
  const own = [projectJob("blend", flags, ours), projectJob("paper", [...flags, "--method", "paper"], ours)];
  const others = own.flatMap((job) => againstJobs(bench, job));
  const jobs = [...others, ...own, ...baselineJobs(bench, flags, theirs)];
  const [blend, paper, baseline] = inTurns(jobs, bench.runs).slice(others.length);
  console.log(`  blend takes ${times(blend, paper)} as long as paper.`);
  if (baseline) {
    console.log(`  paper is ${times(baseline, paper)} as fast as the baseline, and blend ${times(baseline, blend)}.`);
    console.log(`  ${await compareCsv(ours, theirs)}`);
  }
  const command = [
    process.execPath,
    fileURLToPath(new URL("stages.js", import.meta.url)),
    JSON.stringify({ ...bench.nationOptions(), to: 2050, method: "paper", out: [ours] }),
  ];
  const stages: Record<string, number>[] = Array.from({ length: bench.runs }, () =>
    JSON.parse(runOnce({ name: "stages", command, outputs: [ours] }).stdout),
  );
  const medians = Object.keys(stages[0]).map(
    (stage) => `${stage} ${median(stages.map((run) => run[stage])).toFixed(2)} s`,
  );
  console.log(`  Stages of paper: ${medians.join(", ")}.`);
  cleanUp(jobs);
}

export function nationalGeoJson(bench: Workbench): void {
  const flags = [...bench.nation(), "--to", "2025"];
  const output = bench.file("nation.geojson");
  const jobs = [projectJob("paper", [...flags, "--method", "paper"], output), ...baselineJobs(bench, flags, output)];
  const [paper, baseline] = inTurns(jobs, bench.runs);
  if (baseline) console.log(`  paper is ${times(baseline, paper)} as fast as the baseline.`);
  cleanUp(jobs);
}

export function growth(bench: Workbench): void {
  const job = (metres: number, to: number): Job =>
    projectJob(
      `${metres} m to ${to}`,
      [...bench.nation(metres), "--to", String(to), "--method", "paper"],
      bench.file("ours.csv"),
    );
  const jobs = [job(1000, 2050), job(125, 2050), job(500, 2025), job(500, 2050), job(500, 2100)];
  for (const { name, seconds, megabytes, stdout } of inTurns(jobs, bench.runs).filter(({ name }) =>
    name.endsWith("2050"),
  )) {
    const { cells } = JSON.parse(stdout);
    console.log(
      `  ${name}: ${cells} cells, each ${((1e6 * seconds) / cells).toFixed(1)} µs and ${((1e6 * megabytes) / cells).toFixed(0)} bytes.`,
    );
  }
  cleanUp(jobs);
}

export function backTest(bench: Workbench): void {
  if (!bench.python) {
    console.log("  Skipped: it needs the published data and the baseline.");
    return;
  }
  const data = (path: string): string => sharedFile(`data/hiroshima-500m/${path}`);
  const mesh = (year: number): string[] => ["--mesh", `${year}=${data(String(year))}`];
  const flags = [
    ...mesh(2010),
    ...mesh(2015),
    "--boundaries",
    data("N03_34.zip"),
    "--municipal",
    sharedFile("data/municipal-2010-2020.csv"),
  ];
  const output = bench.file("baseline.csv");
  const jobs = [
    { name: "validate, every method", command: meshpop("validate", ...flags, ...mesh(2020)) },
    ...baselineJobs(bench, [...flags, "--to", "2020"], output),
    {
      name: "the baseline's scoring",
      command: [bench.python, sharedFile("baseline/score.py"), output, "2020", data("2020")],
    },
  ];
  inTurns(jobs, bench.runs);
  cleanUp(jobs);
}
