import { sizeName } from "../grid/mesh-code.js";
import type { ValidateSummary } from "../jobs/validate.js";
import { nameParts, variesIn, type YearScores } from "../mesh/score/score.js";
import { joinSentences, type Say, speaker } from "../messages/message.js";
import { grouped } from "../numbers.js";
import { allScores, type Breakdown, breakdownOf, figure, wapesOf } from "../write/accuracy/figures.js";
import { textTable, wrote } from "./terminal.js";

/** A validation as terminal text, with a further table of the last census for each of `by`. */
export function describeValidation(
  summary: ValidateSummary,
  by: readonly Breakdown[] = [],
  say = speaker("en"),
): string {
  const { censusYears: from, horizons, metres, outputs } = summary;
  return [
    ...horizons.flatMap((each) => [
      say("validate.scored", { ...each.heldOut.scored, year: each.heldOut.year, from, size: sizeName(1000 / metres) }),
      scoreTable(each, say),
    ]),
    notes(summary, say).join("\n"),
    ...[...new Set(by)].map((breakdown) => breakdownTable(summary, breakdown, say)),
    ...wrote(outputs, say),
  ].join("\n\n");
}

function scoreTable(year: YearScores, say: Say): string {
  const wapes = wapesOf(year.scores);
  const ifSwept = <T>(cell: T): T[] => (variesIn(year.scores, "window") ? [cell] : []);
  const rows = allScores(year).map((score) => [
    "name" in score ? score.name : score.method,
    score.controls ?? "-",
    ...ifSwept(score.method === "unchanged" ? "-" : String(score.window ?? "-")),
    figure(score.r, 4),
    ...wapes.map((name) => figure(score[name], 3)),
    figure(score.bias),
    figure(score.coverage, 1),
  ]);
  const columns = ["method", "controls", ...ifSwept("window" as const), "r", ...wapes, "bias", "coverage"] as const;
  return textTable([columns.map((name) => (name === "r" ? name : say(`validate.column.${name}`))), ...rows], 2);
}

function notes({ scores, ageBands: bands, heldOut, inSample: percent }: YearScores, say: Say): string[] {
  const [{ method, controls, emptied }] = scores;
  const hindsight = controls === "actual" && scores.every((score) => score.controls !== "projected");
  const ages = bands.length > 0 ? [say("validate.agesNote", { bands })] : [];
  return [
    joinSentences([say("validate.errorsNote"), ...ages], say.language),
    say("validate.coverageNote"),
    ...(emptied?.actual ? [say("validate.emptied", { method, ...emptied })] : []),
    ...(hindsight ? [say("validate.hindsight", { year: heldOut.year })] : []),
    ...(percent >= 1 && scores.some((score) => score.method === "blend")
      ? [say("validate.inSample", { percent })]
      : []),
  ];
}

function breakdownTable(year: YearScores, by: Breakdown, say: Say): string {
  const { scores, rows } = breakdownOf(allScores(year), by);
  const heading = say(`validate.column.${by}`);
  if (rows.length === 0) return say("validate.noBreakdown", { by: heading });
  const names = scores.map((score) => ("name" in score ? score.name : nameParts(score, year.scores).join("/")));
  const ofFirst = by === "size" ? (["bias", "coverage"] as const) : (["bias"] as const);
  const count = say(by === "households" ? "validate.column.wapeHouseholds" : "validate.column.people");
  return textTable([
    [heading, count, ...names, ...ofFirst.map((name) => `${names[0]} ${say(`validate.column.${name}`)}`)],
    ...rows.map(({ label, actual, wapes, bias, coverage }) => [
      label,
      grouped(actual),
      ...wapes.map((wape) => figure(wape)),
      ...[figure(bias), figure(coverage, 1)].slice(0, ofFirst.length),
    ]),
  ]);
}
