import { catchmentsOf } from "../catchment/catchments.js";
import { LEAST_OVERLAP } from "../catchment/overlaps.js";
import type { Area, CatchmentQuery, CatchmentTable, HuffSettings, Site } from "../catchment/types.js";
import { InputError, type Warn } from "../errors.js";
import { findLayers, type Layer, sourcesOfLayer } from "../read/boundaries/layers.js";
import { extensionOf } from "../read/files.js";
import { readAreas } from "../read/places/areas.js";
import { readBand, readDistance } from "../read/places/measures.js";
import { withDistinctNames } from "../read/places/names.js";
import { readLatLon } from "../read/places/point.js";
import { readSites } from "../read/places/sites.js";
import { TABLE_EXTENSIONS } from "../read/sheets.js";
import { findSources, readSource, type Source } from "../read/source.js";
import { openStored } from "../read/stored/open.js";
import { CATCHMENT_EXTENSIONS, writeCatchments } from "../write/catchment/formats.js";
import { type CatchmentRow, overlapTable, recordOf, rowsOf } from "../write/catchment/rows.js";
import { withOutputs } from "../write/outputs.js";
import { TABLE_OUTPUTS, type Table, writeTables } from "../write/table.js";
import { collectWarnings, type JobOptions, type OutputOptions } from "./job.js";

export interface CatchmentOptions extends JobOptions, OutputOptions {
  /** A `.meshpop` file. */
  readonly result: string;
  /** Places such as `34.3978,132.4753`. */
  readonly at?: readonly string[];
  /** Tables or GeoJSON files of sites. */
  readonly sites?: readonly string[];
  /** Such as `500m` and `1km`, or numbers of metres. The default is 1 km. */
  readonly radius?: readonly (string | number)[];
  /** Leave out of each circle the next smaller one. */
  readonly rings?: boolean;
  /** GeoJSON files, Shapefiles or zips of polygons. */
  readonly areas?: readonly string[];
  /** The attribute that names the areas. Features with the same value are one area. */
  readonly groupBy?: string;
  /** Leave out the sites and areas that lie outside the result, instead of refusing them. */
  readonly skipOutside?: boolean;
  /** The default is every year of the result. */
  readonly years?: readonly number[];
  /** Such as `0-14` and `65+`. The default is the five-year classes. */
  readonly bands?: readonly string[];
  /** Share people among the sites by size and distance. `decay` and `reach` imply it. */
  readonly huff?: boolean;
  /** A store's pull is its size over distance to this power. The default is 2. */
  readonly decay?: number;
  /** How far a store pulls. The default is 10 km, or the largest radius if that is more. */
  readonly reach?: string | number;
  /** A `.csv` or `.xlsx` file for the pairs that overlap. */
  readonly overlaps?: string;
}

export interface CatchmentSummary {
  readonly catchments: number;
  /** How many of them share people with another. */
  readonly overlapping: number;
  readonly years: readonly number[];
  /** The year that `change` is measured from. */
  readonly baseYear: number;
  /** One for each catchment and year. They are made when first read, as `overlaps` are. */
  readonly rows: readonly CatchmentRow[];
  /** One for each pair and year. */
  readonly overlaps: readonly CatchmentRow[];
  readonly notes: readonly string[];
  readonly outputs: readonly string[];
  readonly warnings: readonly string[];
}

/** Counts the people of a stored result around sites and in polygons, and writes the table to `out`. */
export async function catchment(options: CatchmentOptions): Promise<CatchmentSummary> {
  const { warn, warnings } = collectWarnings(options);
  checkCombination(options);
  const tables = await Promise.all((options.sites ?? []).map((path) => findSources(path, SITE_EXTENSIONS)));
  const layers = await findLayers(options.areas ?? []);
  const sources = [...tables.flat(), ...layers.flatMap(sourcesOfLayer)];
  const rules = {
    force: options.force,
    inputs: [options.result, ...sources.map((it) => it.entry?.archive ?? it.name)],
  };
  const [out, pairs] = [options.out ?? [], options.overlaps ? [options.overlaps] : []];
  const table = await withOutputs(
    [...out, ...pairs],
    { ...rules, extensions: CATCHMENT_EXTENSIONS },
    async (outputs) => {
      options.onProgress?.("reading", 0);
      const query = await readQuery(options, tables.flat(), layers, warn);
      options.onProgress?.("counting", 0.2);
      const counted = countIn(options.result, query);
      for (const message of counted.warnings) warn(message);
      options.onProgress?.("writing", 0.8);
      for (const output of outputs.slice(0, out.length)) await writeCatchments(counted, output);
      if (options.overlaps) await writeTables(outputs[out.length], [overlapTable(counted.overlaps(), counted.years)]);
      return counted;
    },
  );
  return summaryOf(table, [...out, ...pairs], warnings);
}

const SITE_EXTENSIONS = [...TABLE_EXTENSIONS, ".geojson", ".json"];

function checkCombination({ at, sites, areas, radius, rings, groupBy, overlaps }: CatchmentOptions): void {
  const hasSites = Boolean(at?.length || sites?.length);
  if (!hasSites && !areas?.length) {
    throw new InputError("No place is given.", "Add --at LAT,LON, --sites FILE or --areas FILE.");
  }
  if (!hasSites && (radius?.length || rings)) {
    throw new InputError("--radius and --rings are for sites, and none is given.", "Leave them out, or add --sites.");
  }
  if (groupBy !== undefined && !areas?.length) throw new InputError("--group-by is for areas.", "Add --areas FILE.");
  if (overlaps && !TABLE_OUTPUTS.includes(extensionOf(overlaps))) {
    throw new InputError("The overlaps are a table.", "End its name with .csv or .xlsx.", { file: overlaps });
  }
}

async function readQuery(
  options: CatchmentOptions,
  tables: readonly Source[],
  layers: readonly Layer[],
  warn: Warn,
): Promise<CatchmentQuery> {
  const { at = [], radius = [], rings, years, skipOutside } = options;
  const radii = (radius.length > 0 ? radius : ["1km"]).map(readDistance);
  const bands = options.bands?.map(readBand);
  let sites: Site[] = at.map(readLatLon).map((point) => ({ name: `${point.lat} ${point.lon}`, ...point }));
  for (const table of tables) sites = sites.concat(await readSites(readSource(table), table.label));
  const places = withDistinctNames([...sites, ...(await readAreas(layers, options.groupBy, warn))], warn);
  const named = { sites: places.slice(0, sites.length) as Site[], areas: places.slice(sites.length) as Area[] };
  return { ...named, radii, rings, years, bands, skipOutside, huff: huffSettings(options) };
}

function huffSettings({ huff, decay, reach }: CatchmentOptions): HuffSettings | undefined {
  if (!huff && decay === undefined && reach === undefined) return undefined;
  return { decay, reach: reach === undefined ? undefined : readDistance(reach) };
}

function countIn(path: string, query: CatchmentQuery): CatchmentTable {
  const result = openStored(path);
  try {
    return catchmentsOf(result, query);
  } finally {
    result.close();
  }
}

function summaryOf(table: CatchmentTable, outputs: readonly string[], warnings: readonly string[]): CatchmentSummary {
  const { catchments, years, baseYear, columns, values, notes } = table;
  const shared = columns.indexOf("shared");
  const overlaps = (index: number): boolean =>
    years.some((_, year) => values[(index * years.length + year) * columns.length + shared] >= LEAST_OVERLAP);
  const made: { rows?: CatchmentRow[]; overlaps?: CatchmentRow[] } = {};
  return {
    catchments: catchments.length,
    overlapping: catchments.filter((_, index) => overlaps(index)).length,
    years,
    baseYear,
    get rows() {
      made.rows ??= rowsOf(table);
      return made.rows;
    },
    get overlaps() {
      made.overlaps ??= recordsOf(overlapTable(table.overlaps(), years));
      return made.overlaps;
    },
    notes,
    outputs,
    warnings,
  };
}

function recordsOf({ columns, rows }: Table): CatchmentRow[] {
  return rows.map((row) => recordOf(columns, row));
}
