import type { Catalogue } from "../entry.js";
import { AREAS } from "./municipal-areas.js";
import { MUNICIPAL_COMMAND } from "./municipal-command.js";
import { RATIOS } from "./municipal-ratios.js";
import { SERIES } from "./municipal-series.js";
import { TOTALS } from "./municipal-totals.js";
import { SCENARIOS } from "./scenarios.js";

export const MUNICIPAL = {
  ...AREAS,
  ...SCENARIOS,
  ...MUNICIPAL_COMMAND,
  ...RATIOS,
  ...SERIES,
  ...TOTALS,
  "help.municipal.mergers": "A from,to table of municipal codes that changed",
  "help.municipal.level": "Whole designated cities (default), or their wards",
  "help.municipal.scope": "Whom to count, where a table has both",
  "help.municipal.foreign": "Foreign residents, to add to tables of Japanese nationals",
  "help.municipal.births": "Births by year and mother's age",
  "help.municipal": "Project municipalities by sex and age, from the census or the resident register",
  "help.municipal.to": "The last year to project",
  "help.municipal.out": "A .csv or .xlsx file to write",
  "help.municipal.validate": "Hold the last table out, and score its projection",
  "help.municipal.area": "Project only these municipalities or prefectures",
  "help.municipal.birthYears": "The last years whose fertility is averaged (default 5)",
  "help.municipal.ratios": "Drawn toward the prefecture's (default), or as measured",
  "help.municipal.mortality": "Survival goes on improving (default, but for raw ratios), or stays as measured",
  "help.municipal.step": "Years in a step (default: from the tables)",
  "help.municipal.intervals": "The last intervals whose ratios are averaged (default 1)",
  "help.municipal.skip": "Leave out the intervals that end in these years",
  "help.municipal.childWoman": "Whose child-woman ratio an area takes (default own)",
  "help.municipal.survival": "Life tables or survival rates, for the component method",
  "help.municipal.migration": "Future net migration rates; needs --survival",
  "help.municipal.singleAges": "Split five-year classes; same-age is the usual way",
  "help.municipal.april": "Give each 1 April, by interpolation",
} satisfies Catalogue;
