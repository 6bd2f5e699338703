/** Prints how near to their stores addresses are located. docs/addresses.md has its arguments. */
import { parseArgs } from "node:util";
import { amongPeople } from "../../src/catchment/among-people.js";
import { metresBetween } from "../../src/catchment/circle.js";
import type { Point } from "../../src/catchment/types.js";
import { requireTables } from "../../src/read/columns.js";
import { pointIn } from "../../src/read/coordinates.js";
import { gazetteerOf } from "../../src/read/places/addresses/gazetteer.js";
import { fieldsOfRow, SITE_LABELS } from "../../src/read/places/fields.js";
import { addressOf } from "../../src/read/places/sites.js";
import { readSheets } from "../../src/read/sheets.js";
import { openStored } from "../../src/read/stored/open.js";
import { print } from "../accuracy/print.js";
import { plainMatcher } from "./plain.js";

/** In metres. */
const NEAR = 1000;

const { values, positionals } = parseArgs({ options: { result: { type: "string" } }, allowPositionals: true });
const [gazetteerFile, ...files] = positionals;
if (files.length === 0) throw new Error("Give a gazetteer, and then tables of stores with addresses and coordinates.");
const gazetteer = gazetteerOf(await readSheets(gazetteerFile));
const move = values.result === undefined ? undefined : amongPeople(openStored(values.result));
const plainly = plainMatcher(gazetteer.municipalities);

interface Trial {
  readonly address: string;
  readonly kind: string;
  readonly name: string;
  readonly within: number;
  /** In metres from the store. One that is refused or not found is infinitely far off. */
  readonly ours: number;
  readonly plain: number;
}

function trialOf(address: string, store: Point): Trial {
  const spots = gazetteer.locate(address);
  const spot = spots.length === 1 ? spots[0] : undefined;
  const point = spot && move ? move({ ...spot, located: spot }) : spot;
  const off = (found?: Point): number => (found ? metresBetween(found, store) : Infinity);
  const kind = spot?.precision ?? (spots.length > 0 ? "ambiguous" : "unknown");
  const name = spots.map((each) => each.name).join(", ");
  return { address, kind, name, within: spot?.within ?? Infinity, ours: off(point), plain: off(plainly(address)) };
}

const metres = (value: number): string => (Number.isFinite(value) ? value.toFixed(0) : "-");

function scoreOf(label: string, trials: readonly Trial[]): (string | number)[] {
  const share = (holds: (trial: Trial) => boolean): string => {
    const count = trials.filter(holds).length;
    return `${count} (${((100 * count) / trials.length).toFixed(1)}%)`;
  };
  return [
    label,
    trials.length,
    share(({ ours }) => ours <= NEAR),
    share(({ plain }) => plain <= NEAR),
    metres(Float64Array.from(trials, ({ ours }) => ours).sort()[trials.length >> 1]),
    share(({ ours, within }) => Number.isFinite(ours) && ours <= within),
  ];
}

for (const file of files) {
  const tables = requireTables(await readSheets(file), SITE_LABELS, ["address"], () => true);
  const rows = tables.flatMap((table) =>
    table.map((row) => ({ fields: fieldsOfRow(table, row), store: pointIn(table, row) })),
  );
  const trials = rows.flatMap(({ fields, store }) =>
    store && fields.text("address") ? [trialOf(addressOf(fields), store)] : [],
  );
  if (trials.length === 0) throw new Error(`No row of ${file} has both an address and coordinates.`);
  const kinds = [...new Set(trials.map(({ kind }) => kind))].sort();
  print(
    `${file}: ${trials.length} of ${rows.length} rows have both an address and coordinates`,
    ["Located by", "Stores", "Within 1 km", "By longest prefix", "Median (m)", "Within located_within_m"],
    [
      scoreOf("all", trials),
      ...kinds.map((kind) =>
        scoreOf(
          kind,
          trials.filter((trial) => trial.kind === kind),
        ),
      ),
    ],
  );
  print(
    "Misses",
    ["Address", "Located by", "Located as", "Off (m)", "located_within_m", "By longest prefix (m)"],
    trials
      .filter(({ ours }) => ours > NEAR)
      .map(({ address, kind, name, ours, within, plain }) => [
        address,
        kind,
        name,
        ...[ours, within, plain].map(metres),
      ]),
  );
}
