/** The map's share of the catalogues, which is all that the page carries. It needs neither Node nor a browser. */
import { VIEW_LEGEND as LEGEND_EN } from "../messages/en/view-legend.js";
import { VIEW_PAGE as PAGE_EN } from "../messages/en/view-page.js";
import { VIEW_LEGEND as LEGEND_JA } from "../messages/ja/view-legend.js";
import { VIEW_PAGE as PAGE_JA } from "../messages/ja/view-page.js";
import { grouped, rounded, signed } from "../numbers.js";
import { type Ages, isEveryone, type Theme, TREND } from "./theme.js";

const CATALOGUES = { en: { ...LEGEND_EN, ...PAGE_EN }, ja: { ...LEGEND_JA, ...PAGE_JA } };
type Entries = typeof CATALOGUES.en;

export type MapLanguage = keyof typeof CATALOGUES;
/** The codes that take no values. */
export type MapLabel = { [C in keyof Entries]: Entries[C] extends string ? C : never }[keyof Entries];
export type MapSay = <C extends keyof Entries>(
  code: C,
  ...values: Entries[C] extends (values: infer Values) => string ? [values: Values] : []
) => string;

export function mapSpeaker(language: MapLanguage): MapSay {
  return (code, ...[values]) => {
    const entry: string | ((values: never) => string) = CATALOGUES[language][code];
    return typeof entry === "string" ? entry : entry(values as never);
  };
}

const decimalsFor = (count: number): number => (count !== 0 && Math.abs(count) < 9.95 ? 1 : 0);

/** Whole people, but a tenth where that would hide much. */
export const count = (people: number): string => grouped(people, decimalsFor(people));
export const signedCount = (people: number): string => signed(people, decimalsFor(people));
export const percent = (part: number, decimals = 1): string => `${grouped(100 * part, decimals)}%`;
export const signedPercent = (part: number): string => `${signed(100 * part, 1)}%`;

/** With as many decimals as it has, for the round numbers of a scale or an axis. */
export const exact = (value: number, format = grouped): string =>
  format(value, String(rounded(value)).split(".")[1]?.length ?? 0);

export function ageRange(say: MapSay, classes: number, { from, to }: Ages): string {
  return say("map.ageRange", { from: 5 * from, to: to < classes ? 5 * to - 1 : undefined });
}

/** Who is counted, such as "Women aged 20–39". */
export function countName(say: MapSay, classes: number, theme: Omit<Theme, "measure" | "year" | "scenario">): string {
  if (theme.count !== "people") return say(`map.count.${theme.count}`);
  if (isEveryone(theme, classes)) return say("map.everyone");
  return say("map.group", {
    sex: theme.sex === "both" ? undefined : say(`map.sex.${theme.sex}`),
    ages: theme.from > 0 || theme.to < classes ? ageRange(say, classes, theme) : undefined,
  });
}

export const scenarioName = (say: MapSay, scenario: string): string =>
  scenario === TREND ? say("map.trendScenario") : scenario;

/** What a theme's figures are of, with no year. It names the scenario where there are several. */
export function subjectName(
  say: MapSay,
  about: { classes: number; scenarios: readonly string[] },
  theme: Theme,
): string {
  const { measure } = theme;
  const who = countName(say, about.classes, theme);
  const what =
    measure === "size" || measure === "empty"
      ? say(`map.subject.${measure}`)
      : measure === "share"
        ? say("map.subject.share", { who })
        : who;
  return about.scenarios.length > 1
    ? say("map.inScenario", { what, scenario: scenarioName(say, theme.scenario) })
    : what;
}
