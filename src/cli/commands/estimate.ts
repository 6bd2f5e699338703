import { grouped } from "../../errors.js";
import { defineCommand, FORCE_FLAG } from "../command.js";
import { textTable, wrote } from "../terminal.js";

export const command = defineCommand({
  summary: "Carry the nation and the prefectures forward from births, deaths and moves",
  paths: { name: "TABLE…", least: 0, most: Infinity },
  flags: {
    base: { kind: "path", many: "repeat", help: "An earlier estimate to start from, in place of a census" },
    from: { kind: "integer", value: "YEAR", help: "The first year to estimate (default: the first that can be)" },
    to: { kind: "integer", value: "YEAR", help: "The last year to estimate (default: the last with births)" },
    out: {
      kind: "path",
      value: "FILE",
      many: "repeat",
      help: "An .xlsx file, or a .csv file with three more beside it",
    },
    template: { kind: "path", help: "Write empty input tables to this folder or .xlsx file" },
    force: FORCE_FLAG,
  },
  example: "meshpop estimate data-samples/estimate --out out/estimate.xlsx",
  async run(options, tables) {
    const { estimate } = await import("../../jobs/estimate.js");
    const data = await estimate({ ...options, tables });
    const rows = data.results.map(({ year, scope, population, rounds, residual }) => [
      `${year}-10-01`,
      scope,
      grouped(population),
      String(rounds),
      grouped(residual, 3),
    ]);
    const table =
      rows.length > 0 ? [textTable([["date", "scope", "population", "fit rounds", "residual"], ...rows], 2)] : [];
    return { data, text: [...table, ...wrote(data.outputs)].join("\n\n") };
  },
});
