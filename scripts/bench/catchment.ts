/** The planners' questions on the real Japan: coverage, the best next sites, and how they grow with the sites. */
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { gazetteerOf } from "../../src/read/places/addresses/gazetteer.js";
import { readSheets } from "../../src/read/sheets.js";
import { inTurns, meshpop, runOnce } from "./measure.js";
import { sharedFile, type Workbench } from "./workbench.js";

const STATIONS = sharedFile("more-data/places/stations.csv");
const JAPAN = ["--mesh", `2020=${sharedFile("more-data/japan-500m/2020.zip")}`];
const BOUNDARIES = ["--boundaries", sharedFile("more-data/japan-500m/N03_japan.zip")];
const MUNICIPAL = ["--municipal", sharedFile("data/municipal-2010-2020.csv")];
const FEW = 5000;

/** Synthetic stores at real towns, spread evenly through the gazetteer. Two in three are rivals. */
async function writeStores(files: Readonly<Record<string, number>>): Promise<void> {
  const { municipalities } = gazetteerOf(await readSheets(sharedFile("more-data/places/gazetteer.zip")));
  const towns = municipalities.flatMap(({ rows }) => rows);
  for (const [file, count] of Object.entries(files)) {
    const rows = Array.from({ length: count }, (_, at) => {
      const { lat, lon } = towns[Math.floor((at * towns.length) / count)];
      return `site ${at + 1},${lat},${lon},${500 * (1 + (at % 7))},${Number(at % 3 > 0)}\n`;
    });
    writeFileSync(file, `name,lat,lon,size,rival\n${rows.join("")}`);
  }
}

export async function planners(bench: Workbench): Promise<void> {
  if (!existsSync(STATIONS)) {
    console.log("  Skipped: it needs the national mesh and the stations in ../shared/more-data.");
    return;
  }
  const [result, few, many, output] = ["planners.meshpop", "few.csv", "many.csv", "planners.csv"].map((name) =>
    bench.file(name),
  );
  try {
    const command = meshpop("project", ...JAPAN, ...BOUNDARIES, ...MUNICIPAL, "--to", "2050", "--out", result);
    runOnce({ name: "Japan to 2050", command, outputs: [result] });
    await writeStores({ [few]: FEW, [many]: 10 * FEW });
    const job = (name: string, sites: string, flags: string) => ({
      name,
      command: meshpop("catchment", result, "--sites", sites, ...flags.split(" "), "--skip-outside", "--out", output),
      outputs: [output],
    });
    const questions = [
      job("union of all stations, 7 years", STATIONS, "--radius 800m --union"),
      job("best 20 sites of Hiroshima", few, "--best 20 --within 34 --years 2035"),
      job("best 20 sites of Hokkaido", few, "--best 20 --within 01 --years 2035"),
    ];
    inTurns(questions, bench.runs);
    for (const [name, flags] of Object.entries({
      circles: "--radius 1km",
      union: "--radius 1km --union",
      Huff: "--radius 1km --huff",
    })) {
      const [small, large] = inTurns(
        [job(`${name}, 5,000 sites`, few, flags), job(`${name}, 50,000 sites`, many, flags)],
        bench.runs,
      );
      const [time, memory] = [large.seconds / small.seconds, large.megabytes / small.megabytes].map((times) =>
        times.toFixed(1),
      );
      console.log(`  Ten times the sites take ${time} times as long, and ${memory} times the memory.`);
    }
  } finally {
    for (const file of [result, few, many, output]) rmSync(file, { force: true });
  }
}
