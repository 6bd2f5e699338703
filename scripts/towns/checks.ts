/** Prints how well a mesh gives Higashiosaka's towns, and how often Yokohama's intervals hold. See accuracy.ts. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type ProjectOptions, project } from "../../src/jobs/project.js";
import { loadTowns } from "../../src/jobs/towns/load.js";
import { grouped } from "../../src/numbers.js";
import { sum } from "../../src/population/arithmetic.js";
import { readSheets } from "../../src/read/sheets.js";
import { sumOf } from "../../src/towns/groups.js";
import { comparableSets, yearIn } from "../../src/towns/history.js";
import { FILES, quiet } from "../fit/regions.js";

const [data = "../shared"] = process.argv.slice(2);
const more = (name: string): string => join(data, "more-data", name);

/** A way to look up a town's figure in a projection. */
async function byTown(options: ProjectOptions): Promise<(key: string, year: number, column: string) => number> {
  const folder = mkdtempSync(join(tmpdir(), "meshpop-towns-"));
  await project({ ...options, by: "town", out: [join(folder, "towns.csv")] });
  const [header, ...rows] = [...(await readSheets(folder))[0].rows].map(({ cells }) => cells);
  rmSync(folder, { recursive: true });
  const byKey = new Map(rows.map((row) => [`${row[header.indexOf("town_key")]} ${row[header.indexOf("year")]}`, row]));
  return (key, year, column) => Number(byKey.get(`${key} ${year}`)?.[header.indexOf(column)]);
}

const osaka = {
  towns: [more("osaka-towns/tblT001082C27.zip")],
  townBoundaries: [more("osaka-towns/higashiosaka.zip")],
};
const [city] = (await loadTowns(osaka, quiet))?.histories ?? [];
const counted = city.years[0].people.map((row) => sum(row));
const mesh = { mesh: [`2020=${join(data, FILES.japan)}`], municipal: [join(data, FILES.municipal)], years: [2020] };
for (const towns of [[], osaka.towns]) {
  const figure = await byTown({ ...mesh, ...osaka, towns });
  const missed = sumOf(counted.keys(), (at) => Math.abs(figure(city.outlines[at].key, 2020, "total") - counted[at]));
  console.log(
    `Higashiosaka from the mesh, with ${towns.length} tables of towns: ${grouped((100 * missed) / sum(counted), 1)}%`,
  );
}

const yokohama = (years: readonly number[]): ProjectOptions => ({
  towns: years.map((year) => `${year}=${more("yokohama/towns.zip")}`),
  townBoundaries: [more("yokohama/towns-2015.geojson")],
});
const figure = await byTown({ ...yokohama([2000, 2005]), to: 2020 });
const { histories = [] } = (await loadTowns(yokohama([2000, 2005, 2010, 2020]), quiet)) ?? {};
for (const year of [2010, 2020]) {
  const holds = histories.flatMap((history) =>
    comparableSets(history, history.years).flatMap(([at, other]) => {
      const [{ key }, people] = [history.outlines[at], sum(yearIn(history, year)?.people[at] ?? [])];
      const isWithin = figure(key, year, "total_low") <= people && people <= figure(key, year, "total_high");
      return other === undefined && people > 0 ? [Number(isWithin)] : [];
    }),
  );
  console.log(
    `Yokohama in ${year}: ${grouped((100 * sum(holds)) / holds.length)}% of ${holds.length} towns are within their intervals`,
  );
}
