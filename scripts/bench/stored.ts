/** The benchmarks that answer from a stored result. */
import { existsSync, rmSync, statSync, writeFileSync } from "node:fs";
import { boxOfKey } from "../../src/grid/mesh-code.js";
import { sum } from "../../src/population/arithmetic.js";
import { openStored } from "../../src/read/stored/open.js";
import { Chance } from "../synthetic/chance.js";
import { cleanUp, inTurns, median, meshpop } from "./measure.js";
import { sharedFile, type Workbench } from "./workbench.js";

const SITES = 10_000;

let stored: string | undefined;

const megabytesOf = (file: string): string => `${(statSync(file).size / 1e6).toFixed(0)} MB`;

function store(bench: Workbench, name: string, inputs: readonly string[]): string {
  const output = bench.file(name);
  const command = meshpop("project", ...inputs, "--to", "2050", "--out", output);
  inTurns([{ name: "blend to 2050, stored", command, outputs: [output] }], bench.runs);
  console.log(`  The file has ${megabytesOf(output)}.`);
  process.on("exit", () => rmSync(output, { force: true }));
  return output;
}

export function storedNation(bench: Workbench): string {
  stored ??= store(bench, "nation.meshpop", bench.nation());
  return stored;
}

/** Stores stand where people live, so each site is in the cell of a person drawn at random. */
export function drawSites(file: string): string[] {
  const result = openStored(file);
  const { keys, perKm } = result.grid;
  const people = result.read({ year: result.info.baseYear }, { from: 0, to: keys.length });
  result.close();
  const chance = new Chance(6);
  const everyone = sum(people);
  const persons = Float64Array.from({ length: SITES }, () => everyone * chance.uniform()).sort();
  let [slot, passed] = [0, people[0]];
  const sites = Array.from(persons, (person) => {
    while (passed < person) passed += people[++slot];
    const { west, south, east, north } = boxOfKey(keys[Math.floor(slot / (2 * result.info.classes))], perKm);
    const place = [south + (north - south) * chance.uniform(), west + (east - west) * chance.uniform()];
    return { order: chance.uniform(), place: place.map((degrees) => degrees.toFixed(5)).join() };
  });
  return sites.sort((a, b) => a.order - b.order).map(({ place }) => place);
}

/** The real Japan where its census is at hand, and otherwise the synthetic nation. */
function storedJapan(bench: Workbench): string {
  const [mesh, boundaries] = ["2020.zip", "N03_japan.zip"].map((name) => sharedFile(`more-data/japan-500m/${name}`));
  if (!existsSync(mesh)) {
    console.log("  The census of all Japan is not at hand, so this is the synthetic nation.");
    return storedNation(bench);
  }
  return store(bench, "japan.meshpop", ["--mesh", `2020=${mesh}`, "--boundaries", boundaries]);
}

/** Every year to 2050 and the default columns, in each format that can hold them. */
export function formats(bench: Workbench): void {
  const result = storedJapan(bench);
  const jobs = ["csv", "fgb", "parquet", "tif", "pmtiles", "gpkg"].map((name) => {
    const output = bench.file(`japan.${name}`);
    return { name, command: meshpop("export", result, "--out", output), outputs: [output] };
  });
  const timings = inTurns(jobs, bench.runs);
  const sizes = jobs.map(({ outputs }) => megabytesOf(outputs[0]));
  cleanUp(jobs);
  for (const [index, { name, seconds }] of timings.entries())
    console.log(
      `  ${name} takes ${(seconds / timings[0].seconds).toFixed(1)} times as long as CSV, and has ${sizes[index]}.`,
    );
}

export function catchments(bench: Workbench): void {
  const result = storedNation(bench);
  const places = drawSites(result);
  const [sites, output] = [bench.file("sites.csv"), bench.file("catchments.csv")];
  writeFileSync(sites, `name,lat,lon\n${places.map((place, index) => `site ${index + 1},${place}\n`).join("")}`);
  const radii = ["--radius", "500m,1km,3km"];
  inTurns(
    [
      { name: "one site, 3 radii, 7 years", command: meshpop("catchment", result, "--at", places[0], ...radii) },
      {
        name: "10,000 sites, 3 radii, 7 years",
        command: meshpop("catchment", result, "--sites", sites, ...radii, "--skip-outside", "--out", output),
        outputs: [output],
      },
    ],
    bench.runs,
  );
  for (const file of [sites, output]) rmSync(file);
}

export async function viewer(bench: Workbench): Promise<void> {
  const result = storedNation(bench);
  const { benchViewer } = await import("./viewer.js");
  const runs: Awaited<ReturnType<typeof benchViewer>>[] = [];
  for (let run = 0; run < bench.runs; run++) runs.push(await benchViewer(result));
  const of = (name: "firstMapMs" | "medianTileMs" | "worstTileMs" | "startUpTileMs"): string =>
    `${median(runs.map((run) => run[name])).toFixed(0)} ms`;
  console.log(
    `  First map ${of("firstMapMs")}. Of ${runs[0].tiles} tiles, the median takes ${of("medianTileMs")} and the slowest ${of("worstTileMs")}.`,
  );
  console.log(`  A tile of the whole country, asked for at start-up, takes ${of("startUpTileMs")}.`);
}
