/** The customers who live in each cell. */
import { refusal } from "../../errors.js";
import { runsOf, spanOf } from "../../grid/runs.js";
import { type Message, message } from "../../messages/message.js";
import { ALL_AGES, ageLabel } from "../../population/ages.js";
import { checkBands, columnsBySex, columnsTogether } from "../../result/bands.js";
import { quantityOf } from "../../result/labels.js";
import { HOUSEHOLDS, PEOPLE } from "../../result/quantity.js";
import { type Contents, type Result, TREND } from "../../result/result.js";
import type { Customers, Moment } from "../types.js";

export interface Demand {
  /** Says who they are. */
  readonly who: Message | string;
  /** For each of some ascending cells. */
  at(moment: Moment, cells: Int32Array): Float64Array;
}

/** With `difference`, a scenario's customers less the trend's. */
export function demandOf(result: Result, customers: Customers = { ages: ALL_AGES }, difference = false): Demand {
  const { quantity, columns, who } = sourceOf(result, customers);
  const width = quantityOf(result, quantity).columns.length;
  const read = (moment: Moment, cells: Int32Array): Float64Array => {
    const counts = new Float64Array(cells.length);
    for (const run of runsOf(cells)) {
      const span = spanOf(cells, run);
      const rows = result.read({ ...moment, quantity }, span);
      for (let at = run.from; at < run.to; at++) {
        const start = (cells[at] - span.from) * width;
        for (let column = 0; column < columns.length; column++) counts[at] += rows[start + columns[column]];
      }
    }
    return counts;
  };
  return {
    who,
    at(moment, cells) {
      const [counts, trend] = [read(moment, cells), difference && read({ ...moment, scenario: TREND }, cells)];
      return trend ? counts.map((count, at) => count - trend[at]) : counts;
    },
  };
}

function sourceOf(
  result: Contents,
  customers: Customers,
): { quantity: string; columns: readonly number[]; who: Demand["who"] } {
  if ("ages" in customers) {
    const { ages, sex } = customers;
    const isAll = ages.from === 0 && ages.to === Infinity;
    const who = message("catchment.who", { ages: isAll ? "" : ageLabel(ages), sex });
    const { classes } = result.info;
    checkBands([ages], classes);
    const column = sex === undefined ? columnsTogether([ages], classes)[0] : columnsBySex([ages], classes)[sex];
    return { quantity: PEOPLE, columns: column.classes, who };
  }
  const { column } = customers;
  for (const { name, columns, total } of result.quantities) {
    if (columns.includes(column)) return { quantity: name, columns: [columns.indexOf(column)], who: column };
    if (column === total) return { quantity: name, columns: [...columns.keys()], who: column };
  }
  if (column.startsWith(HOUSEHOLDS)) quantityOf(result, HOUSEHOLDS);
  throw refusal("catchment.badCustomers", {
    text: column,
    known: result.quantities.slice(1).flatMap((each) => each.columns),
  });
}
