/** The options that `project` and `validate` share. */

import type { ThreadOptions } from "../../../workers/pool.js";
import { refusal } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import type { WEIGHT_KINDS } from "../../mesh/base/division.js";
import type { StudySettings } from "../../mesh/base/prepare.js";
import { METHODS, type MethodName } from "../../mesh/methods/index.js";
import type { LEVELS } from "../../mesh/region.js";
import type { Mortality } from "../../municipal/survival.js";
import { parseAge } from "../../read/values.js";
import type { JobOptions } from "../job.js";
import type { TownOptions } from "../towns/load.js";

export interface MeshOptions extends JobOptions, ThreadOptions, TownOptions {
  /** Census mesh tables as `YEAR=PATH`, or as a bare path where the tables say their year. A path is a file, zip, folder or glob. */
  readonly mesh?: readonly string[];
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
  /** Survival in the years that no municipal table covers. The default is `improving`. */
  readonly mortality?: Mortality;
}

export interface ModelSettings extends StudySettings {
  readonly method: MethodName;
  readonly mortality?: Mortality;
}

export function modelSettings(options: MeshOptions, method: MethodName): ModelSettings {
  const { window = 9, mothers = "15-49", boundaries = [], municipal = [] } = options;
  const { zones: needsZones, base } = METHODS[method].needs;
  if (window < 1 || window % 2 === 0 || window > LIMITS.window)
    throw refusal("project.badWindow", { window, most: LIMITS.window });
  const ages = parseAge(mothers);
  if (typeof ages !== "object" || ages.from % 5 !== 0 || ages.to % 5 !== 0 || ages.from < 10 || ages.to > 60)
    throw refusal("project.badMothers", { mothers });
  if (options.towns?.length && method === "paper") throw refusal("towns.notPaper");
  const hasZones = boundaries.length > 0 || !options.mesh?.length;
  if (!hasZones && municipal.length > 0) throw refusal("project.tablesWithoutBoundaries");
  if (!hasZones && needsZones) throw refusal("project.needsBoundaries", { method });
  const { weights = base === "fitted" ? "census" : "area" } = options;
  return {
    method,
    mortality: options.mortality,
    base,
    weights,
    window,
    mothers: { from: ages.from / 5, to: ages.to / 5 },
  };
}
