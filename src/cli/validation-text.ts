import { grouped } from "../errors.js";
import { sizeName } from "../grid/mesh-code.js";
import type { ValidateSummary } from "../jobs/validate.js";
import { nameParts, type Score, variesIn } from "../mesh/score/score.js";
import { type Breakdown, breakdownRows, figure, wapesOf } from "../write/accuracy/figures.js";
import { textTable } from "./terminal.js";

const HEADINGS = { wape: "total", wape3x3: "3x3", wapeAge: "age", wapeFiveYear: "5-year" };

/** A validation as terminal text, with a further table for each of `by`. */
export function describeValidation(summary: ValidateSummary, by: readonly Breakdown[] = []): string {
  const { censusYears, heldOut, metres, scores, outputs } = summary;
  const { cells, people } = heldOut.scored;
  return [
    `${heldOut.year} projected from ${censusYears.join(" and ")}, and scored on ${grouped(people)} people in ${grouped(cells)} cells of ${sizeName(1000 / metres)}.`,
    scoreTable(scores),
    notes(summary).join("\n"),
    ...[...new Set(by)].map((breakdown) => breakdownTable(scores, breakdown)),
    ...(outputs.length > 0 ? [`Wrote ${outputs.join(", ")}.`] : []),
  ].join("\n\n");
}

function scoreTable(scores: readonly Score[]): string {
  const wapes = wapesOf(scores);
  const ifSwept = (cell: string): string[] => (variesIn(scores, "window") ? [cell] : []);
  const rows = scores.map((score) => [
    score.method,
    score.controls,
    ...ifSwept(score.method === "unchanged" ? "-" : String(score.window)),
    figure(score.r, 4),
    ...wapes.map((name) => figure(score[name], 3)),
    figure(score.bias),
    figure(score.coverage, 1),
  ]);
  const headings = wapes.map((name) => HEADINGS[name]);
  return textTable([["method", "controls", ...ifSwept("window"), "r", ...headings, "bias", "coverage"], ...rows], 2);
}

function notes({ scores, ageBands, heldOut }: ValidateSummary): string[] {
  const ages = ageBands.length > 0 ? ` Age is sex by ${ageBands.join(", ")}.` : "";
  const hindsight = scores.every(({ controls }) => controls !== "projected") && scores[0].controls === "actual";
  return [
    `Errors are in per cent of the actual people (WAPE).${ages}`,
    "Coverage is the per cent of cells of 10 or more people whose 80% interval holds the actual total.",
    ...(hindsight
      ? [`Raking to the actual totals of ${heldOut.year} is hindsight: --controls projected scores a true forecast.`]
      : []),
  ];
}

function breakdownTable(scores: readonly Score[], by: Breakdown): string {
  const names = scores.map((score) => nameParts(score, scores).join("/"));
  const ofFirst = by === "size" ? ["bias", "coverage"] : ["bias"];
  const rows = breakdownRows(scores, by).map(({ label, actual, wapes, bias, coverage }) => [
    label,
    grouped(actual),
    ...wapes.map((wape) => figure(wape)),
    ...[figure(bias), figure(coverage, 1)].slice(0, ofFirst.length),
  ]);
  if (rows.length === 0) return `These inputs allow no errors by ${by}.`;
  return textTable([[by, "people", ...names, ...ofFirst.map((heading) => `${names[0]} ${heading}`)], ...rows]);
}
