/** A catchment summary as tables for the terminal. */
import type { CatchmentSummary } from "../jobs/catchment.js";
import type { Say } from "../messages/message.js";
import { grouped, signed } from "../numbers.js";
import type { CatchmentRow } from "../write/catchment/rows.js";
import { textTable } from "./terminal.js";

/** The five-year classes are too many for a terminal, so it adds them up. */
const BROAD_AGES = [
  ["0-14", 0, 15],
  ["15-64", 15, 65],
  ["65+", 65, Infinity],
] as const;
const MOST_LINES = 20;
/** A terminal lists the greatest overlaps only of so many catchments, since the pairs grow with their square. */
const MOST_COMPARED = 2000;

type Column = [heading: string, text: (row: CatchmentRow) => string];

/** Where the rows went to a file, only the answers that are not in them. */
export function tablesOf(summary: CatchmentSummary, isWritten: boolean, say: Say): string[] {
  const column = (name: string, text = shown(name)): Column => [say("catchment.column", { column: name }), text];
  const people = isWritten
    ? []
    : [bestTable(summary, column), peopleTable(summary, column, say), overlapsTable(summary, column, say)];
  return [...people, ...openingTables(summary, column, say)].filter(Boolean);
}

type Maker = (name: string, text?: Column[1]) => Column;

/** Text as it is, and a number whole or to a tenth, as its column's name says. */
function shown(name: string): Column[1] {
  return (row) => {
    const value = row[name] ?? "";
    if (typeof value === "string" || /^(year|mesh)$/.test(name)) return String(value);
    if (/^(change_pct|gain|net_gain)$/.test(name))
      return name === "change_pct" ? `${signed(value, 1)}%` : signed(value);
    if (name === "outside_pct") return `${grouped(value)}%`;
    return /pct/.test(name) ? `${grouped(value, 1)}%` : grouped(value, name === "per_ha" ? 1 : 0);
  };
}

function tableOf(rows: readonly CatchmentRow[], wanted: readonly (Column | false)[], textColumns = 1): string {
  const columns = wanted.filter((column) => column !== false);
  return textTable(
    [columns.map(([heading]) => heading), ...rows.map((row) => columns.map(([, text]) => text(row)))],
    textColumns,
  );
}

function radiusText({ radius_m, inner_m }: CatchmentRow): string {
  return radius_m === null ? "" : `${inner_m ? `${inner_m}-` : ""}${radius_m} m`;
}

function ageColumns(names: readonly string[]): Column[] {
  const own = names.filter((name) => /^total_\d+_(\d+|plus)$/.test(name));
  if (own.length > 0) return own.map((name) => [name.slice(6).replace("_plus", "+").replace("_", "-"), shown(name)]);
  return BROAD_AGES.map(([heading, from, to]) => {
    const inside = names.filter((name) => {
      const age = Number(/^[mf]_(\d+)_/.exec(name)?.[1]);
      return age >= from && age < to;
    });
    return [heading, (row) => grouped(inside.reduce((people, name) => people + Number(row[name]), 0))];
  });
}

function peopleTable({ rows, overlapping }: CatchmentSummary, column: Maker, say: Say): string {
  const all = Object.keys(rows[0]);
  // What follows the land is the source's, and may have any name.
  const names = all.slice(0, all.indexOf("land_km2"));
  const has = (name: string): boolean => names.includes(name);
  const isCut = has("covered_pct");
  const interval = (row: CatchmentRow): string =>
    say("catchment.range", { low: shown("total_low")(row), high: shown("total_high")(row) });
  const wanted: (Column | false)[] = [
    column("site"),
    isCut && column("within"),
    rows.some(({ radius_m }) => radius_m !== null) && column("radius_m", radiusText),
    column("year"),
    has("scenario") && column("scenario"),
    column("total"),
    rows[0].total_low !== null && column("interval", interval),
    column("change_pct"),
    ...ageColumns(names),
    has("households") && column("households"),
    ...names.filter((name) => /^covered_pct($|_\d+_plus)/.test(name)).map((name) => column(name)),
    (isCut || rows[0].site === "union") && column("per_ha"),
    overlapping > 0 && column("shared"),
    has("huff_total") && column("huff_total"),
    !isCut && rows.some(({ outside_pct }) => Number(outside_pct) >= 0.5) && column("outside_pct"),
    all.includes("located_by") &&
      column("located_by", (row) => say("catchment.locatedBy", { by: String(row.located_by ?? "") })),
  ];
  return tableOf(rows, wanted, isCut ? 2 : 1);
}

function bestTable({ rows }: CatchmentSummary, column: Maker): string {
  if (!("nearest_own_m" in rows[0] && rows[0].site === "best_1")) return "";
  const places = [...new Map(rows.map((row) => [row.site, row])).values()];
  const where = column("lat_lon", ({ lat, lon }) => [lat, lon].map((degrees) => Number(degrees).toFixed(4)).join());
  const numbers = ["customers", "from_rivals", "from_own", "from_unserved", "net_gain", "nearest_store_m"].map((name) =>
    column(name),
  );
  return tableOf(places, [column("site"), column("municipality"), where, ...numbers], 3);
}

function overlapsTable(summary: CatchmentSummary, column: Maker, say: Say): string {
  if (summary.overlapping === 0 || summary.overlapping > MOST_COMPARED) return "";
  const [{ year, scenario }] = summary.rows;
  const pairs = summary.overlaps
    .filter((row) => row.year === year && row.scenario === scenario)
    .sort((a, b) => Number(b.shared) - Number(a.shared));
  const people: Column = [say("catchment.peopleIn", { year: Number(year) }), shown("shared")];
  const table = tableOf(
    pairs.slice(0, MOST_LINES),
    [column("site"), column("other"), column("radius_m", radiusText), people],
    2,
  );
  return pairs.length > MOST_LINES ? `${table}\n${say("catchment.morePairs", { pairs: pairs.length })}` : table;
}

/** For the first and the last year; and for the first, the own stores that lose most, by opening. */
function openingTables(summary: CatchmentSummary, column: Maker, say: Say): string[] {
  const { openings, years } = summary;
  if (openings.length === 0) return [];
  const when = ["year", ...("scenario" in openings[0] ? ["scenario"] : [])];
  const names = ["opening", ...when, "customers", "from_rivals", "from_own", "from_unserved", "net_gain"];
  const ends = openings.filter(({ year }) => year === years[0] || year === years.at(-1));
  const losses = summary.impacts
    .filter(
      ({ role, year, scenario, gain }) =>
        role === "own" && year === years[0] && scenario === openings[0].scenario && Number(gain) <= -0.5,
    )
    .sort((a, b) => Number(a.gain) - Number(b.gain));
  const placeOf = ({ opening }: CatchmentRow): number => openings.findIndex((row) => row.opening === opening);
  const lossTable = tableOf(
    losses.slice(0, MOST_LINES).sort((a, b) => placeOf(a) - placeOf(b)),
    ["opening", "site", ...when, "before", "after", "gain"].map((name) => column(name)),
    2,
  );
  const more = losses.length > MOST_LINES ? `\n${say("catchment.moreImpacts")}` : "";
  return [
    tableOf(
      ends,
      names.map((name) => column(name)),
    ),
    losses.length > 0 ? lossTable + more : "",
  ];
}
