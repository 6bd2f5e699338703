import { rounded } from "../../numbers.js";
import { ratio, sum } from "../../population/arithmetic.js";
import { FITTED_ON } from "../methods/blend/coefficients.js";
import type { Truth } from "./truth.js";

/** The per cent of the scored people whose municipality and year were among those that `blend` was fitted on. */
export function inSample({ year, zones, zoneOfCell, actual }: Truth): number {
  if (!FITTED_ON.years.includes(year)) return 0;
  // A designated city that is raked as a whole has the code before its first ward's.
  const isFitted = zones.map(({ code }) =>
    FITTED_ON.municipalities.some(
      (own) => own === Number(code) || (/^\d\d1\d0$/.test(code) && own === Number(code) + 1),
    ),
  );
  return rounded(100 * ratio(sum(actual.filter((_, cell) => isFitted[zoneOfCell[cell]])), sum(actual)), 1);
}
