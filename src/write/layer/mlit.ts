/** The columns of MLIT's own mesh projection: both sexes together, without intervals. */
import { type AgeBand, ALL_AGES, bandsAt, fiveYearEdges } from "../../population/ages.js";
import { type AgeColumn, columnsTogether } from "../../result/bands.js";

const GROUPS: Record<string, AgeBand> = {
  A: { from: 0, to: 15 },
  B: { from: 15, to: 65 },
  C: { from: 65, to: Infinity },
  D: { from: 75, to: Infinity },
  E: { from: 80, to: Infinity },
};
/** The last is 95 and over. */
export const MLIT_CLASSES = 20;

/** What follows the total `PTN`: counts, and then shares of the total. */
export function mlitAges(classes: number, ages: "five" | "broad" | "total"): Record<"counts" | "shares", AgeColumn[]> {
  const column = (name: string, band: AgeBand): AgeColumn => ({ ...columnsTogether([band], classes)[0], name });
  const fives = bandsAt(fiveYearEdges(ages === "five" ? Math.min(classes, MLIT_CLASSES) : 0));
  const groups = Object.entries(ages === "total" ? {} : GROUPS).filter(
    ([, { from, to }]) => (to === Infinity ? from : to) < 5 * classes,
  );
  return {
    counts: [
      ...[ALL_AGES, ...fives].map((band, number) => column(`PT${String(number).padStart(2, "0")}`, band)),
      ...groups.map(([letter, band]) => column(`PT${letter}`, band)),
    ],
    shares: groups.map(([letter, band]) => column(`RT${letter}`, band)),
  };
}
