/** The benchmark on the real census of 2020, held to IPSS's totals of 2023. */
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { unzipSync, zipSync } from "fflate";
import { cleanUp, inTurns, type Job, meshpop } from "./measure.js";
import { sharedFile, type Workbench } from "./workbench.js";

const MESH = sharedFile("more-data/japan-500m/2020.zip");

/** The same tables without their fourth column, which has the households. */
function withoutHouseholds(file: string): string {
  const tables = Object.entries(unzipSync(readFileSync(MESH))).map(([name, table]) => {
    const text = Buffer.from(table).toString();
    return [name, Buffer.from(text.replace(/^((?:[^,\n]*,){3})[^,\n]*,/gm, "$1"))];
  });
  writeFileSync(file, zipSync(Object.fromEntries(tables)));
  return file;
}

function scenarioTable(file: string, count: number): string {
  const rows = Array.from({ length: count }, (_, at) => `case ${at + 1},,2040,${(1.6 + at / 100).toFixed(2)},0.5,\n`);
  writeFileSync(file, `scenario,code,year,fertility,migration,population\n${rows.join("")}`);
  return file;
}

export function realJapan(bench: Workbench): void {
  if (!existsSync(MESH)) {
    console.log("  Skipped: it needs the census of all Japan.");
    return;
  }
  const [output, people, few, many] = ["japan.csv", "people.zip", "few.csv", "many.csv"].map((name) =>
    bench.file(name),
  );
  const job = (name: string, mesh: string, ...more: string[]): Job => ({
    name,
    command: meshpop(
      ...["project", "--mesh", `2020=${mesh}`, "--boundaries", sharedFile("more-data/japan-500m/N03_japan.zip")],
      ...["data/municipal-2010-2020.csv", "more-data/series/ipss-2023"].flatMap((path) => [
        "--municipal",
        sharedFile(path),
      ]),
      ...["--to", "2050", "--json", ...more],
    ),
    outputs: [output],
  });
  const jobs = [
    job("CSV, with households", MESH, "--out", output),
    job("CSV, people alone", withoutHouseholds(people), "--out", output),
    job("2 scenarios, not written", MESH, "--scenarios", scenarioTable(few, 2)),
    job("20 scenarios, not written", MESH, "--scenarios", scenarioTable(many, 20)),
  ];
  const [whole, alone] = inTurns(jobs, bench.runs);
  const { baseMisfit, years, cells } = JSON.parse(whole.stdout);
  if (JSON.parse(alone.stdout).cells !== cells) throw new Error("The mesh without households has other cells.");
  console.log(
    `  Households add ${(100 * (whole.seconds / alone.seconds - 1)).toFixed(0)}%. The base is ${Math.round(baseMisfit)} people off the table.`,
  );
  for (const { year, total, households } of years)
    console.log(
      `  ${year}: ${(total / 1e6).toFixed(2)} million people in ${(households / 1e6).toFixed(2)} million households, ${(total / households).toFixed(2)} each.`,
    );
  cleanUp(jobs);
  for (const file of [people, few, many]) rmSync(file);
}
