/** The options that `project` and `validate` share. */
import { InputError, quote } from "../../errors.js";
import type { Range } from "../../grid/grid.js";
import { LIMITS } from "../../limits.js";
import { followsZones, METHOD_NAMES, type MethodName } from "../../mesh/methods/method.js";
import { parseAge } from "../../read/values.js";
import { checkChoice, type JobOptions } from "../job.js";
import type { ThreadOptions } from "../pool/pool.js";

const WEIGHT_KINDS = ["area", "census"] as const;
const LEVELS = ["ward", "city"] as const;

export interface MeshOptions extends JobOptions, ThreadOptions {
  /** Census mesh tables as `YEAR=PATH`, or as a bare path where the tables say their year. A path is a file, zip, folder or glob. */
  readonly mesh: readonly string[];
  /** Municipal boundaries. Without them nothing is raked. */
  readonly boundaries?: readonly string[];
  /** Municipal tables as `PATH` or `YEAR=PATH`. */
  readonly municipal?: readonly string[];
  /** A `from,to` table of municipal codes. */
  readonly mergers?: string;
  /** Rake designated cities by ward (the default) or as a whole. */
  readonly level?: (typeof LEVELS)[number];
  /** How border cells divide among municipalities. The default is `census` for `blend`, and otherwise `area`. */
  readonly weights?: (typeof WEIGHT_KINDS)[number];
  /** The side of the neighbourhood in cells, an odd number. The default is 9. */
  readonly window?: number;
  /** The ages of the women who bear the children. The default is `15-49`. */
  readonly mothers?: string;
}

export interface ModelSettings {
  readonly method: MethodName;
  readonly weights: (typeof WEIGHT_KINDS)[number];
  readonly window: number;
  readonly mothers: Range;
}

/** For callers without types: a string in place of an array would be read letter by letter. */
export function checkOptionTypes(
  options: MeshOptions & { years?: readonly number[]; to?: number; out?: readonly string[] },
): void {
  const lists = { mesh: "string", boundaries: "string", municipal: "string", out: "string", years: "number" } as const;
  for (const [name, type] of Object.entries(lists)) {
    const value: unknown = options[name as keyof typeof lists] ?? [];
    if (!Array.isArray(value) || value.some((item) => typeof item !== type))
      throw new InputError(`The option ${name} has the wrong type.`, `Give an array of ${type}s.`);
  }
  if (typeof (options.to ?? 0) !== "number")
    throw new InputError("The option to has the wrong type.", "Give a number.");
}

export function modelSettings(options: MeshOptions, method: MethodName): ModelSettings {
  const { window = 9, mothers = "15-49", boundaries = [], municipal = [] } = options;
  checkChoice("method", method, METHOD_NAMES);
  checkChoice("level", options.level ?? "ward", LEVELS);
  if (!Number.isInteger(window) || window < 1 || window % 2 === 0 || window > LIMITS.window) {
    throw new InputError(`--window cannot be ${window}.`, `Give an odd number from 1 to ${LIMITS.window}.`);
  }
  const ages = parseAge(String(mothers));
  if (typeof ages !== "object" || ages.from % 5 !== 0 || ages.to % 5 !== 0 || ages.from < 10 || ages.to > 60) {
    throw new InputError(
      `--mothers cannot be ${quote(String(mothers))}.`,
      "Give whole five-year classes within 10-59, such as 15-49.",
    );
  }
  if (boundaries.length === 0 && municipal.length > 0) {
    throw new InputError("Municipal tables are no use without boundaries.", "Add --boundaries, such as MLIT's N03.");
  }
  if (boundaries.length === 0 && followsZones(method)) {
    throw new InputError(
      `The method ${method} takes its rates from municipalities.`,
      "Add --boundaries, or use --method paper with two censuses.",
    );
  }
  const weights = checkChoice("weights", options.weights ?? (method === "blend" ? "census" : "area"), WEIGHT_KINDS);
  return { method, weights, window, mothers: { from: ages.from / 5, to: ages.to / 5 } };
}
