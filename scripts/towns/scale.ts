/** Projects synthetic cities of 2,000 and 20,000 towns, and prints the processor time and memory that each takes. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { project } from "../../src/jobs/project.js";
import { ageColumn, bandsAt, fiveYearEdges, SEXES } from "../../src/population/ages.js";
import { Chance } from "../synthetic/chance.js";
import { AGES, livedOn, settlers } from "../synthetic/people.js";
import { CLASSES } from "../synthetic/published.js";

const SIDE_DEGREES = 0.004;
/** One town in this many is split in the later year. */
const SPLIT_EVERY = 50;

function writeCity(folder: string, count: number): void {
  const chance = new Chance(count);
  const across = Math.ceil(Math.sqrt(count));
  const rows = [
    [
      "code,town,year",
      ...SEXES.flatMap((sex) => bandsAt(fiveYearEdges(CLASSES)).map((band) => ageColumn(sex, band))),
    ].join(),
  ];
  const features = Array.from({ length: count }, (_, town) => {
    const name = String.fromCodePoint(0x5000 + (town % 200), 0x6000 + Math.floor(town / 200));
    const before = settlers(300 + 1500 * chance.uniform(), AGES.town, chance);
    const after = livedOn(before, 0.1 * chance.normal(), chance);
    const part = after.map((people) => (town % SPLIT_EVERY === 0 ? people >> 1 : 0));
    rows.push(`39291,${name},2015,${before}`, `39291,${name},2020,${after.map((people, slot) => people - part[slot])}`);
    if (part.some(Boolean)) rows.push(`39291,新${name},2020,${part}`);
    const corner = (east: number, north: number): number[] => [
      133 + SIDE_DEGREES * ((town % across) + east),
      32 + SIDE_DEGREES * (Math.floor(town / across) + north),
    ];
    const ring = [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1), corner(0, 0)];
    return {
      type: "Feature",
      properties: { code: "39291", town: name },
      geometry: { type: "Polygon", coordinates: [ring] },
    };
  });
  writeFileSync(join(folder, "towns.csv"), rows.join("\n"));
  writeFileSync(join(folder, "towns.geojson"), JSON.stringify({ type: "FeatureCollection", features }));
}

const [given] = process.argv.slice(2);
if (given) {
  const [towns, townBoundaries, out] = ["towns.csv", "towns.geojson", "out.csv"].map((name) => [join(given, name)]);
  await project({ towns, townBoundaries, out, by: "town", threads: 1 });
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  console.log(
    `${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} s of processor time, ${Math.round(maxRSS / 1024)} MB`,
  );
} else {
  for (const count of [2_000, 20_000]) {
    const folder = mkdtempSync(join(tmpdir(), "meshpop-towns-"));
    writeCity(folder, count);
    console.log(
      `${count} towns: ${execFileSync(process.execPath, [...process.execArgv, process.argv[1], folder], { encoding: "utf8" }).trim()}`,
    );
    rmSync(folder, { recursive: true });
  }
}
