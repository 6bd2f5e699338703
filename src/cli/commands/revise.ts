import { grouped } from "../../errors.js";
import { defineCommand, FORCE_FLAG } from "../command.js";
import { wrote } from "../terminal.js";

export const command = defineCommand({
  summary: "Revise monthly populations so that they end on the next census",
  paths: { name: "MONTHLY…", least: 0, most: Infinity },
  flags: {
    census: { kind: "path", many: "repeat", help: "A plain municipal table with the censuses on both sides" },
    ageTables: { kind: "path", many: "repeat", help: "The unrevised age tables of each April and October" },
    area: { kind: "text", value: "CODE,…", many: "list", help: "Revise only these municipalities or prefectures" },
    out: {
      kind: "path",
      value: "FILE",
      many: "repeat",
      help: "An .xlsx file, or a .csv file with the other tables beside it",
    },
    template: { kind: "path", value: "FOLDER", help: "Write empty input tables to this folder" },
    from: { kind: "integer", value: "YEAR", help: "The year of the templates' first census" },
    force: FORCE_FLAG,
  },
  example: `meshpop revise data-samples/revise/monthly.csv --census data-samples/revise/census.csv \\
  --age-tables data-samples/revise/age-tables.csv --out out/revised.xlsx`,
  async run(options, monthly) {
    const { revise } = await import("../../jobs/revise.js");
    const data = await revise({ ...options, monthly });
    const lines = data.periods.map(({ from, to, areas, closure, householdClosure }) => {
      const households = householdClosure === null ? "" : ` and ${grouped(householdClosure)} households`;
      return `${from} to ${to}, ${grouped(areas)} ${areas === 1 ? "area" : "areas"}: the error of closure is ${grouped(closure)} people${households}.`;
    });
    return { data, text: [...lines, ...wrote(data.outputs)].join("\n") };
  },
});
