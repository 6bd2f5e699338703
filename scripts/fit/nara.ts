/**
 * Nara's five-year ages of 2015, recovered from MLIT's projection. Its people of 2020 are each cell's census count of
 * the class below times one rate for the municipality, so a cell's part of a class then is its part of that cohort now.
 * MLIT gives no sexes, which are taken from the municipality.
 */
import { keyOfCode } from "../../src/grid/mesh-code.js";
import type { MunicipalTable } from "../../src/municipal/table.js";
import { fiveYearEdges } from "../../src/population/ages.js";
import { ratio, sum } from "../../src/population/arithmetic.js";
import type { Attributes } from "../../src/read/boundaries/attributes.js";
import { findLayers, visitFeatures } from "../../src/read/boundaries/layers.js";
import type { MeshCensus } from "../../src/read/mesh/censuses.js";

/** To 85 and over, which MLIT's 90 and over come from. */
const BANDS = 18;

export async function readMlitRows(path: string): Promise<Attributes[]> {
  const rows: Attributes[] = [];
  for (const layer of await findLayers([path])) await visitFeatures(layer, ({ attributes }) => rows.push(attributes));
  return rows;
}

/** `like` lends the fields that only a reader can fill. */
export async function naraIn2015(
  path: string,
  tables: readonly MunicipalTable[],
  like: MeshCensus,
): Promise<MeshCensus> {
  const { areas, ages } = tables.find(({ date }) => date.year === 2015) as MunicipalTable;
  const cells = (await readMlitRows(path))
    .map((row) => ({
      key: keyOfCode(String(row.MESH_ID)),
      code: String(row.SHICODE),
      people: Number(row.PTN_2015),
      cohorts: Array.from({ length: BANDS }, (_, band) => Number(row[`PT${band + 2}_2020`])),
    }))
    .sort((a, b) => a.key - b.key);
  const wholes = new Map<string, number[]>();
  for (const { code, cohorts } of cells)
    wholes.set(
      code,
      cohorts.map((count, band) => count + (wholes.get(code)?.[band] ?? 0)),
    );
  const [totals, bands] = [new Float32Array(2 * cells.length), new Float32Array(2 * BANDS * cells.length)];
  for (const [row, { code, people, cohorts }] of cells.entries()) {
    const [counted, whole] = [areas.get(code) as Float64Array, wholes.get(code) as number[]];
    const bySex = [0, ages.length].map((first) =>
      cohorts.map(
        (count, band) =>
          ratio(count, whole[band]) * sum(counted, first + band, first + (band < BANDS - 1 ? band + 1 : ages.length)),
      ),
    );
    bands.set(bySex.flat(), 2 * BANDS * row);
    totals.set(
      bySex.map((own) => people * ratio(sum(own), sum(bySex.flat()), 0.5)),
      2 * row,
    );
  }
  const keys = Int32Array.from(cells, ({ key }) => key);
  const edges = fiveYearEdges(BANDS);
  const rows = { edges, keys, totals, bands, rows: keys.map((_, row) => row), receivers: keys.map(() => 0) };
  return { year: 2015, perKm: 2, edges, keys, tables: [{ ...like.tables[0], ...rows, file: path }], households: [] };
}

/** MLIT gives some of Nara's border cells to other prefectures, which must not read as newly settled. */
export function within(census: MeshCensus, cells: Int32Array): MeshCensus {
  const kept = new Set(cells);
  const tables = census.tables.map((table) => ({
    ...table,
    keys: table.keys.filter((key) => kept.has(key)),
    rows: table.rows.filter((_, at) => kept.has(table.keys[at])),
  }));
  return {
    ...census,
    keys: census.keys.filter((key) => kept.has(key)),
    tables: tables.filter(({ keys }) => keys.length > 0),
  };
}
