import { grouped } from "../../errors.js";
import type { CatchmentSummary } from "../../jobs/catchment.js";
import type { CatchmentRow } from "../../write/catchment/rows.js";
import { defineCommand, FORCE_FLAG } from "../command.js";
import { textTable } from "../terminal.js";

export const command = defineCommand({
  summary: "Count who will live around sites or in polygons",
  paths: { name: "RESULT.meshpop", least: 1, most: 1 },
  flags: {
    at: { kind: "text", value: "LAT,LON", many: "repeat", help: "A site" },
    sites: { kind: "path", value: "FILE", many: "repeat", help: "CSV, Excel or GeoJSON, with name, lat and lon" },
    radius: { kind: "text", value: "500m,1km,…", many: "list", help: "The circles around each site (default 1km)" },
    rings: { kind: "switch", help: "Leave out of each circle the next smaller one" },
    areas: { kind: "path", value: "FILE", many: "repeat", help: "Polygons, as GeoJSON, a Shapefile or a zip" },
    groupBy: { kind: "text", value: "FIELD", help: "Name the areas by this attribute, and join those that share it" },
    skipOutside: { kind: "switch", help: "Leave out sites and areas that lie outside the result" },
    years: { kind: "integer", value: "YEAR,…", many: "list", help: "The years to count (default: all)" },
    bands: { kind: "text", value: "0-14,65+,…", many: "list", help: "Your own age bands (default: five-year classes)" },
    huff: { kind: "switch", help: "Share people among own and rival stores by size and distance" },
    decay: { kind: "number", help: "The Huff model's power of distance (default 2)" },
    reach: { kind: "text", value: "DISTANCE", help: "How far a store pulls in the Huff model (default 10km)" },
    out: { kind: "path", value: "FILE", many: "repeat", help: "Write .csv, .xlsx, .json or .geojson" },
    overlaps: { kind: "path", value: "FILE", help: "Write the pairs that overlap, as .csv or .xlsx" },
    force: FORCE_FLAG,
  },
  example: "meshpop catchment hiroshima.meshpop --sites stores.csv --radius 500m,1km,3km --out stores.xlsx",
  async run(options, [result]) {
    const { catchment } = await import("../../jobs/catchment.js");
    const summary = await catchment({ ...options, result });
    const parts = options.out ? [] : [peopleTable(summary), overlapsTable(summary)];
    return { data: summary, text: [...parts, closing(summary)].filter(Boolean).join("\n\n") };
  },
});

/** The five-year classes are too many for a terminal, so it adds them up. */
const BROAD_AGES = [
  ["0-14", 0, 15],
  ["15-64", 15, 65],
  ["65+", 65, Infinity],
] as const;
const MOST_PAIRS = 20;

type Column = [heading: string, text: (row: CatchmentRow) => string];

const count = (name: string) => (row: CatchmentRow) => grouped(Number(row[name]));

function radiusText({ radius_m, inner_m }: CatchmentRow): string {
  return radius_m === null ? "" : `${inner_m ? `${inner_m}-` : ""}${radius_m} m`;
}

function changeText({ change_pct: change }: CatchmentRow): string {
  if (change === null) return "";
  const tenths = Math.round(10 * Number(change));
  return `${tenths > 0 ? "+" : ""}${(tenths / 10).toFixed(1)}%`;
}

function ageColumns(names: readonly string[]): Column[] {
  const own = names.filter((name) => /^total_\d/.test(name));
  if (own.length > 0) return own.map((name) => [name.slice(6).replace("_plus", "+").replace("_", "-"), count(name)]);
  return BROAD_AGES.map(([heading, from, to]) => {
    const inside = names.filter((name) => {
      const age = Number(/^[mf]_(\d+)_/.exec(name)?.[1]);
      return age >= from && age < to;
    });
    return [heading, (row) => grouped(inside.reduce((people, name) => people + Number(row[name]), 0))];
  });
}

function peopleTable({ rows, overlapping }: CatchmentSummary): string {
  const names = Object.keys(rows[0]);
  const outside = rows.some(({ outside_pct }) => Number(outside_pct) >= 0.5);
  const wanted: (Column | false)[] = [
    ["site", ({ site }) => String(site)],
    rows.some(({ radius_m }) => radius_m !== null) && ["radius", radiusText],
    ["year", ({ year }) => String(year)],
    ["people", count("total")],
    ["80% interval", (row) => `${count("total_low")(row)} to ${count("total_high")(row)}`],
    ["change", changeText],
    ...ageColumns(names),
    overlapping > 0 && ["shared", count("shared")],
    names.includes("huff_total") && ["Huff", count("huff_total")],
    outside && ["outside", (row) => `${count("outside_pct")(row)}%`],
  ];
  const columns = wanted.filter((column) => column !== false);
  return textTable([columns.map(([heading]) => heading), ...rows.map((row) => columns.map(([, text]) => text(row)))]);
}

function overlapsTable(summary: CatchmentSummary): string {
  if (summary.overlapping === 0) return "";
  const [year] = summary.years;
  const pairs = summary.overlaps.filter((row) => row.year === year).sort((a, b) => Number(b.shared) - Number(a.shared));
  const rows = pairs
    .slice(0, MOST_PAIRS)
    .map((row) => [`${row.site}`, `${row.other}`, radiusText(row), count("shared")(row)]);
  const more = pairs.length > MOST_PAIRS ? `\n--overlaps FILE lists all ${grouped(pairs.length)} pairs.` : "";
  return textTable([["site", "overlaps", "radius", `people in ${year}`], ...rows], 2) + more;
}

function closing({ catchments, overlapping, years, baseYear, notes, outputs }: CatchmentSummary): string {
  const span = years.length > 1 ? `${years[0]} to ${years.at(-1)}` : years[0];
  const sharing = overlapping > 0 ? `, of which ${grouped(overlapping)} share people with another` : "";
  return [
    `${grouped(catchments)} catchment${catchments > 1 ? "s" : ""} for ${span}${sharing}. Change is from ${baseYear}.`,
    ...notes,
    ...(outputs.length > 0 ? [`Wrote ${outputs.join(", ")}.`] : []),
  ].join("\n");
}
