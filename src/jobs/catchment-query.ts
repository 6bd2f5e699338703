/** What `catchment` is asked, and the query that it comes to. */
import type { CatchmentQuery } from "../catchment/types.js";
import { refusal, type Warn } from "../errors.js";
import { flagName } from "../options/table.js";
import type { PlaceInputs, PlaceOptions } from "../read/places/inputs.js";
import { readBand, readCustomers, readDistance, readDistances } from "../read/places/measures.js";
import type { QuantityChoice, ScenarioChoice } from "../result/labels.js";
import type { JobOptions, OutputOptions } from "./job.js";

export interface CatchmentOptions extends JobOptions, OutputOptions, PlaceOptions, ScenarioChoice, QuantityChoice {
  /** A `.meshpop` file. */
  readonly result: string;
  /** Such as `500m` and `1km`, or numbers of metres. The default is 1 km. */
  readonly radius?: readonly (string | number)[];
  /** Leave out of each circle the next smaller one. */
  readonly rings?: boolean;
  /** Leave out the sites and areas that lie outside the result, instead of refusing them. */
  readonly skipOutside?: boolean;
  /** The default is every year of the result, or with `best` its first. */
  readonly years?: readonly number[];
  /** Such as `0-14` and `65+`. The default is the five-year classes. */
  readonly bands?: readonly string[];
  /** Share people among the sites by size and distance. `decay`, `reach` and any candidate imply it. */
  readonly huff?: boolean;
  /** A store's pull is its size over distance to this power. The default is 2. */
  readonly decay?: number;
  /** How far a store pulls. The default is 10 km, or the largest radius if that is more. */
  readonly reach?: string | number;
  /** Whom candidates and the best places are to win, such as `65+`, `f20-39` or `households`. The default is everyone. */
  readonly customers?: string;
  /** Rank this many places for a new store, for the last of `years`. The rows are then those of these places. */
  readonly best?: number;
  /** The least distance between two of the best places. The default is 2 km. */
  readonly spacing?: string | number;
  /** The size of the new store. The default is the median of the own stores. */
  readonly size?: number;
  /** A layer to write, of what the new store would win in each cell. */
  readonly surface?: string;
  /** A `.csv` or `.xlsx` file for the pairs that overlap. */
  readonly overlaps?: string;
  /** The same, for what each candidate wins. */
  readonly openings?: string;
  /** The same, for each store's customers before and after each candidate opens. */
  readonly impacts?: string;
}

export function checkCombination(options: CatchmentOptions): void {
  const has = (name: keyof CatchmentOptions): boolean => [options[name] ?? []].flat().some((value) => value !== false);
  const hasSites = has("at") || has("sites") || has("candidates") || has("best");
  if (!hasSites && !has("areas")) throw refusal("catchment.noPlace");
  if (!hasSites && (has("radius") || has("rings"))) throw refusal("catchment.radiusWithoutSites");
  const needs = {
    groupBy: ["areas", "within"],
    breaks: ["areas", "within"],
    spacing: ["best"],
    size: ["best"],
    surface: ["best"],
  } as const;
  for (const [name, needed] of Object.entries(needs)) {
    if (has(name as keyof typeof needs) && !needed.some(has))
      throw refusal("catchment.needs", { flag: flagName(name), needed: needed[0] });
  }
  if (has("overlaps") && (has("union") || (has("within") && !has("best")))) throw refusal("catchment.noPairs");
}

export async function readQuery(options: CatchmentOptions, places: PlaceInputs, warn: Warn): Promise<CatchmentQuery> {
  const {
    radius = [],
    rings,
    years,
    skipOutside,
    union,
    quantity,
    scenario,
    difference,
    decay,
    size,
    best: count,
  } = options;
  const [reach, spacing] = [options.reach, options.spacing].map((given) =>
    given == null ? undefined : readDistance(given),
  );
  const radii = radius.length > 0 ? radius.flatMap((given) => readDistances(given)) : undefined;
  const [bands, customers] = [
    options.bands?.map(readBand),
    options.customers ? readCustomers(options.customers) : undefined,
  ];
  const asksHuff = Boolean(options.huff) || decay != null || reach !== undefined;
  const found = await places.read(asksHuff, warn);
  const hasCandidates =
    !union && [...found.sites, ...found.areas.map(({ trip }) => trip)].some((store) => store?.candidate);
  if (!hasCandidates || count != null) {
    const idle = (["openings", "impacts", "customers"] as const).find(
      (name) => options[name] != null && !(name === "customers" && count != null),
    );
    if (idle) throw refusal("catchment.needsCandidates", { flag: idle });
  }
  const huff = asksHuff || hasCandidates ? { decay, reach } : undefined;
  const best = count == null ? undefined : { count, spacing, size };
  return {
    ...found,
    radii,
    rings,
    years,
    bands,
    skipOutside,
    union,
    quantity,
    scenario,
    difference,
    customers,
    huff,
    best,
  };
}
