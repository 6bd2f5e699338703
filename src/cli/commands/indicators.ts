import { grouped } from "../../errors.js";
import type { IndicatorsSummary } from "../../jobs/indicators.js";
import { LANGUAGES } from "../../write/html.js";
import { defineCommand, FORCE_FLAG } from "../command.js";
import { MUNICIPAL_INPUT_FLAGS, MUNICIPAL_PATHS } from "../municipal-flags.js";
import { textTable, wrote } from "../terminal.js";

export const command = defineCommand({
  summary: "Compare and rank one municipality among the others of its prefecture",
  paths: MUNICIPAL_PATHS,
  flags: {
    area: { kind: "text", value: "CODE", required: true, help: "The municipality's code or name" },
    out: { kind: "path", value: "FILE", many: "repeat", help: "An .html page, or a .csv or .xlsx table, to write" },
    to: { kind: "integer", value: "YEAR", help: "Project to this year first" },
    lang: { kind: LANGUAGES, help: "The page's language (default en)" },
    extra: { kind: "path", many: "repeat", help: "Your own indicators: a code column, and one for each" },
    ...MUNICIPAL_INPUT_FLAGS,
    force: FORCE_FLAG,
  },
  example: "meshpop indicators data-samples/municipal/census.csv --area 32292 --to 2050 --lang ja --out report.html",
  async run(options, tables) {
    const { indicators } = await import("../../jobs/indicators.js");
    const data = await indicators({ ...options, tables });
    return { data, text: describe(data) };
  },
});

/** Each indicator's last observed and last projected value. */
function describe({ code, name, areas, indicators, outputs }: IndicatorsSummary): string {
  const rows = indicators
    .filter(
      (row, index) => indicators[index + 1]?.indicator !== row.indicator || indicators[index + 1].kind !== row.kind,
    )
    .filter(({ unit, kind }) => unit !== "index" || kind === "projected")
    .map(({ indicator, unit, year, kind, value, rank, of, prefecture }) => {
      const shown = (number: number | null): string =>
        number === null ? "" : grouped(number, unit === "people" ? 0 : 2);
      return [indicator, kind, String(year), shown(value), `${rank} of ${of}`, shown(prefecture)];
    });
  const parts = [
    `${`${code} ${name}`.trim()}, among ${areas} area${areas === 1 ? "" : "s"} of its prefecture. Rank 1 is the highest.`,
    textTable([["indicator", "kind", "year", "value", "rank", "prefecture"], ...rows], 2),
    ...wrote(outputs),
  ];
  return parts.join("\n\n");
}
