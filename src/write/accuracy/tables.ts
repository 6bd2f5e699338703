import { nameParts, type Score, variesIn, type YearScores } from "../../mesh/score/score.js";
import type { PlainCode, Say } from "../../messages/message.js";
import { grouped } from "../../numbers.js";
import { ratio } from "../../population/arithmetic.js";
import { type Content, html, type Markup } from "../html.js";
import {
  type AnyScore,
  allScores,
  type Breakdown,
  type BreakdownRow,
  breakdownOf,
  figure,
  type Wape,
  wapesOf,
} from "./figures.js";

/** Further rows are folded away. */
const OPEN_ROWS = 30;

export function nameOf(score: AnyScore, all: readonly Score[], say: Say): string {
  if ("name" in score) return score.name;
  if (score.method === "unchanged") return say("accuracy.unchanged");
  const [method, ...rest] = nameParts(score, all).map((part) =>
    part === score.controls ? say(`accuracy.controls.${score.controls}`) : part.replace(/^w(\d+)$/, "$1×$1"),
  );
  return rest.length > 0 ? `${method} (${rest.join(", ")})` : method;
}

export function table(head: readonly Content[], rows: readonly (readonly Content[])[], above: Content = ""): Markup {
  return html`<div class="table"><table><thead>${above}<tr>${head.map((cell) => html`<th>${cell}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>\n`)}</tbody></table></div>`;
}

type Figure = number | null | undefined;

/** The lowest of several errors is bold. */
function amongOthers(value: Figure, all: readonly Figure[]): Content {
  const isBest = typeof value === "number" && all.every((other) => (other ?? value) >= value);
  return isBest ? html`<b>${figure(value)}</b>` : figure(value);
}

export function methodsTable(year: YearScores, say: Say): Markup {
  const [scores, wapes, sweeps] = [allScores(year), wapesOf(year.scores), variesIn(year.scores, "window")];
  const errorCell = (score: AnyScore, name: Wape): Markup => {
    const all = scores.map((each) => each[name]);
    const width = Math.round(100 * ratio(score[name] ?? 0, Math.max(...all.map((each) => each ?? 0))));
    return html`${amongOthers(score[name], all)}<i class="bar" style="width:${width}%"></i>`;
  };
  return table(
    [
      say("accuracy.method"),
      say("accuracy.controls"),
      ...(sweeps ? [say("accuracy.window")] : []),
      ...wapes.map((name) => say(`accuracy.error.${name}`)),
      say("accuracy.bias"),
      "r",
      say("accuracy.coverage"),
    ],
    scores.map((score) => [
      nameOf(score, [], say),
      say(`accuracy.controls.${score.controls ?? "own"}`),
      ...(sweeps ? [score.method === "unchanged" ? "-" : (score.window ?? "-")] : []),
      ...wapes.map((name) => errorCell(score, name)),
      figure(score.bias),
      figure(score.r, 4),
      figure(score.coverage, 1),
    ]),
  );
}

export function breakdownSection(year: Pick<YearScores, "scores" | "others">, by: Breakdown, say: Say): Content {
  const { scores, rows } = breakdownOf(allScores(year), by);
  if (rows.length === 0) return "";
  const names = scores.map((score) => nameOf(score, year.scores, say));
  const ofFirst = by === "size" ? [say("accuracy.bias"), say("accuracy.coverage")] : [say("accuracy.bias")];
  const above = html`<tr><th colspan="2"></th><th class="over" colspan="${names.length}">${say("accuracy.errorOf")}</th><th class="over" colspan="${ofFirst.length}">${names[0]}</th></tr>`;
  const tableOf = (some: readonly BreakdownRow[]): Markup =>
    table(
      [say(`accuracy.group.${by}`), say("accuracy.actual"), ...names, ...ofFirst],
      some.map(({ label, actual, wapes, bias, coverage }) => [
        by === "sex" || by === "households" ? say(`accuracy.row.${label}` as PlainCode) : label,
        grouped(actual),
        ...wapes.map((wape) => amongOthers(wape, wapes)),
        ...[figure(bias), figure(coverage, 1)].slice(0, ofFirst.length),
      ]),
      above,
    );
  const rest = rows.slice(OPEN_ROWS);
  return html`<h2>${say(`accuracy.by.${by}`)}</h2>${tableOf(rows.slice(0, OPEN_ROWS))}
${rest.length > 0 ? html`<details><summary>${say("accuracy.more", { count: rest.length })}</summary>${tableOf(rest)}</details>` : ""}
${by === "municipality" ? html`<p class="note">${say("accuracy.municipalityNote")}</p>` : ""}`;
}
