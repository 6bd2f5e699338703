/** A map's title and legend in words, the same on the page, in a saved picture and in a report. */

import { distanceLabel } from "../catchment/distances.js";
import { signed } from "../numbers.js";
import { familyOf, LAND, NEWLY_SETTLED, type Scale, type Theme } from "./theme.js";
import { exact, type MapSay, subjectName } from "./words.js";

/** What a legend needs to know of the result. */
export interface LegendFacts {
  readonly metres: number;
  readonly years: readonly number[];
  readonly classes: number;
  readonly scenarios: readonly string[];
}

export interface LegendWords {
  /** For the whole map, such as "Women aged 20–39 in 2050". */
  readonly heading: string;
  /** What the colours measure, with the unit. */
  readonly title: string;
  readonly colours: readonly string[];
  /** One between each two colours. */
  readonly breaks: readonly string[];
  /** The two ends in words, where the scale runs from loss to gain. */
  readonly ends?: readonly [low: string, high: string];
  /** Colours that stand apart from the scale. */
  readonly keys: readonly { readonly colour: string; readonly label: string }[];
}

export function legendWords(say: MapSay, facts: LegendFacts, theme: Theme, { breaks, colours }: Scale): LegendWords {
  const { measure, year } = theme;
  const [firstYear] = facts.years;
  const households = theme.count !== "people";
  const isSigned = familyOf(measure) === "change" && measure !== "empty";
  const factor = measure === "change" || measure === "share" || measure === "empty" ? 100 : 1;
  const settled = { colour: NEWLY_SETTLED, label: say("map.newlySettled", { year: firstYear }) };
  const blank = measure === "empty" ? settled.label : say("map.nobody", { households });
  return {
    heading: say("map.inYear", { what: subjectName(say, facts, theme), year }),
    title: say(`map.legend.${measure}`, { households, size: distanceLabel(facts.metres), firstYear }),
    colours,
    breaks: breaks.map((value) => exact(factor * value, isSigned ? signed : undefined)),
    ends: !isSigned
      ? undefined
      : measure === "difference"
        ? [say("map.fewer"), say("map.more")]
        : [say("map.loss"), say("map.gain")],
    keys: [{ colour: LAND, label: blank }, ...(measure === "change" ? [settled] : [])],
  };
}
