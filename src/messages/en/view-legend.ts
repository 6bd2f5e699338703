import type { Catalogue } from "../entry.js";

export interface LegendValues {
  households: boolean;
  size: string;
  firstYear: number;
}

const unit = (households: boolean): string => (households ? "Households" : "People");

/** The words of a map's title, legend and credit. */
export const VIEW_LEGEND = {
  "map.count.people": "People",
  "map.count.households": "Households",
  "map.count.households_single": "One-person households",
  "map.count.households_elderly_single": "Elderly living alone",
  "map.count.households_elderly_couple": "Elderly couples",
  "map.count.households_with_small_child": "Households with a child under 6",
  "map.sex.both": "Men and women",
  "map.sex.male": "Men",
  "map.sex.female": "Women",
  "map.everyone": "Population",
  "map.ageRange": ({ from, to }: { from: number; to?: number }) => (to === undefined ? `${from}+` : `${from}–${to}`),
  "map.group": ({ sex, ages }: { sex?: string; ages?: string }) => `${sex ?? "People"}${ages ? ` aged ${ages}` : ""}`,
  "map.subject.share": ({ who }: { who: string }) => `Share of ${who[0].toLowerCase()}${who.slice(1)}`,
  "map.subject.size": "People per household",
  "map.subject.empty": "Cells with nobody left",
  "map.trendScenario": "Trend",
  "map.inScenario": ({ what, scenario }: { what: string; scenario: string }) => `${what} (${scenario})`,
  "map.inYear": ({ what, year }: { what: string; year: number }) => `${what} in ${year}`,
  "map.legend.population": ({ households, size }: LegendValues) => `${unit(households)} per ${size} cell`,
  "map.legend.density": ({ households }: LegendValues) => `${unit(households)} per hectare`,
  "map.legend.size": ({ size }: LegendValues) => `People per household, by ${size} cell`,
  "map.legend.change": ({ firstYear }: LegendValues) => `Change since ${firstYear}, %`,
  "map.legend.net": ({ households, firstYear }: LegendValues) =>
    `Change since ${firstYear}, ${unit(households).toLowerCase()} per cell`,
  "map.legend.difference": ({ households }: LegendValues) => `${unit(households)} per cell, against the trend`,
  "map.legend.empty": ({ size }: LegendValues) => `Chance that a ${size} cell is empty, %`,
  "map.legend.share": ({ households }: LegendValues) =>
    `Share of ${households ? "all households" : "the population"}, %`,
  "map.loss": "Loss",
  "map.gain": "Gain",
  "map.fewer": "Fewer than the trend",
  "map.more": "More",
  "map.nobody": ({ households }: { households: boolean }): string => (households ? "Empty: none" : "Empty: nobody"),
  "map.newlySettled": ({ year }: { year: number }) => `None in ${year}`,
  "map.squares": ({ size }: { size: string }) => `Averaged over ${size} squares at this zoom.`,
  "map.credit.census": ({ year }: { year: number }) =>
    `Projected by meshpop from the ${year} Population Census (Statistics Bureau of Japan).`,
  "map.credit.censusAndTowns":
    "Projected by meshpop from the Population Census (Statistics Bureau of Japan) and population tables by town.",
  "map.credit.towns": "Projected by meshpop from population tables by town.",
  "map.credit.ipss": "Totals: Regional Population Projections (IPSS).",
  "map.credit.n03": "Boundaries: National Land Numerical Information (MLIT).",
  "map.credit.estat": "Boundaries: census small areas (e-Stat).",
  "map.credit.boundaries": ({ file }: { file: string }) => `Boundaries: ${file}.`,
  "map.credit.synthetic":
    "Synthetic data, laid out like the Population Census (Statistics Bureau of Japan) and MLIT's boundaries.",
  "map.credit.baseMap": "Base map: GSI Tiles (地理院タイル); shorelines from NIMA's VMAP0.",
} satisfies Catalogue;
