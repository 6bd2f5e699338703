/** A catchment table, gathered into the places that get a page each. */
import { catchmentsOf } from "../../catchment/catchments.js";
import type { Catchment, CatchmentQuery, CatchmentTable, Site } from "../../catchment/types.js";
import type { Box } from "../../grid/mesh-code.js";
import { boxOfShape } from "../../grid/shape.js";
import { chosenYears } from "../../result/labels.js";
import { HOUSEHOLDS } from "../../result/quantity.js";
import type { MappedResult } from "../../result/result.js";
import { groupBy } from "../../towns/groups.js";
import type { Alternative } from "../charts.js";
import type { Pin } from "../drawing/marks.js";
import { type Course, type Estimate, lastOf } from "../figures.js";

/** One circle, ring or polygon. Its numbers are those of the table's first scenario, unless they say otherwise. */
export interface Reach {
  readonly catchment: Catchment;
  readonly course: Course;
  /** Every scenario, that one first. */
  readonly alternatives: readonly Alternative[];
  /** NaN where the table has no such column. */
  valueIn(column: string, year: number): number;
}

export interface Place {
  readonly name: string;
  readonly site?: Site;
  readonly kind: Pin["kind"];
  readonly reaches: readonly Reach[];
  /** The one that the charts are of: the largest, or of rings the innermost. */
  readonly main: Reach;
  /** Undefined for a union that holds nothing. */
  readonly box?: Box;
}

export const kindOf = (site?: Site): Pin["kind"] => (site?.rival ? "rival" : site?.candidate ? "candidate" : "own");

/** A report needs five-year ages, and the year that change is measured from. The `given` table serves if it has them. */
export function tableFor(result: MappedResult, query: CatchmentQuery, given?: CatchmentTable): CatchmentTable {
  const { info } = result;
  const years = [...new Set([info.years[0], ...chosenYears(info, query.years)])];
  if (given && !query.bands?.length && given.years.length === years.length) return given;
  if (!query.best) return catchmentsOf(result, { ...query, bands: undefined, years });
  // The best places stay those of the year that they were ranked for.
  const ranked = given ?? catchmentsOf(result, query);
  const sites = [...new Set(ranked.catchments.flatMap(({ site }) => site ?? []))];
  const { radii, rings, scenario, quantity } = query;
  const counted = catchmentsOf(result, { sites, radii, rings, scenario, quantity, years });
  return { ...counted, catchments: ranked.catchments, notes: ranked.notes };
}

function reachesOf({ quantities: [people] }: MappedResult, table: CatchmentTable): Reach[] {
  const { catchments, moments, columns, values, years } = table;
  const places = new Map(columns.map((column, at) => [column, at]));
  const scenarios = [...new Set(moments.map(({ scenario }) => scenario))];
  return catchments.map((catchment, index) => {
    const cell = (column: string, year: number, scenario = 0): number => {
      const row = index * moments.length + scenario * years.length + years.indexOf(year);
      return values[row * columns.length + (places.get(column) ?? NaN)] ?? NaN;
    };
    const alternatives = scenarios.map((scenario, at) => ({
      scenario,
      course: years.map((year) => {
        const of = (column: string): number => cell(column, year, at);
        const estimate = (name: string): Estimate => ({
          total: of(name),
          low: of(`${name}_low`),
          high: of(`${name}_high`),
        });
        return {
          year,
          people: estimate("total"),
          ages: Float64Array.from(people.columns, of),
          imputed: (of("imputed_pct") / 100) * of("total"),
          households: places.has(HOUSEHOLDS) ? estimate(HOUSEHOLDS) : undefined,
        };
      }),
    }));
    return { catchment, course: alternatives[0].course, alternatives, valueIn: cell };
  });
}

/** In the table's order, with the rivals last. */
export function placesOf(result: MappedResult, table: CatchmentTable): Place[] {
  const owners = groupBy(reachesOf(result, table), ({ catchment }) => catchment.site ?? catchment.name);
  const places = [...owners.values()]
    .flatMap((own) => [...groupBy(own, ({ catchment }) => catchment.details.within).values()])
    .map((reaches): Place => {
      const { name, site } = reaches[0].catchment;
      const shape = reaches.flatMap(({ catchment }) => catchment.shape);
      const bySize = reaches.toSorted((one, other) => one.catchment.squareKm - other.catchment.squareKm);
      return {
        name: site?.name ?? name,
        site,
        kind: kindOf(site),
        reaches,
        main: reaches.some(({ catchment }) => catchment.innerRadius) ? reaches[0] : lastOf(bySize),
        box: shape.length > 0 ? boxOfShape(shape) : undefined,
      };
    });
  return places.toSorted((one, other) => Number(one.kind === "rival") - Number(other.kind === "rival"));
}
