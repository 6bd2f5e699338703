/** What a back-test comes to, in words, and what its terms mean. */
import { squareOf } from "../../grid/mesh-code.js";
import type { Score, YearScores } from "../../mesh/score/score.js";
import type { Truth } from "../../mesh/score/truth.js";
import { joinSentences, type Say } from "../../messages/message.js";
import { prefectureName } from "../../municipal/prefectures.js";
import { sum } from "../../population/arithmetic.js";
import { type Content, html, type Markup } from "../html.js";
import { allScores } from "./figures.js";
import { nameOf } from "./tables.js";

/** Errors up to these, in per cent, are firm and rough. */
const [FIRM, ROUGH] = [5, 15];
/** A place with less than this part of the people is a sliver on the border, and does not name the region. */
const SLIVER = 0.002;

/** A few municipalities by their names, and more by their prefectures, the largest first. */
export function regionName({ byMunicipality }: Score, { grid }: Truth, say: Say): string {
  if (byMunicipality.length === 0)
    return say("accuracy.region.squares", { codes: [...new Set(grid.keys.map((key) => squareOf(key, grid.perKm)))] });
  const people = sum(byMunicipality.map(({ actual }) => actual));
  const largest = (nameOfZone: (zone: Score["byMunicipality"][number]) => string): string[] => {
    const sizes = new Map<string, number>();
    for (const zone of byMunicipality) sizes.set(nameOfZone(zone), (sizes.get(nameOfZone(zone)) ?? 0) + zone.actual);
    return [...sizes].sort((a, b) => b[1] - a[1]).flatMap(([name, size]) => (size >= SLIVER * people ? name : []));
  };
  const prefectures = largest(({ code }) => prefectureName(code, say.language) ?? code);
  if (prefectures.length === 47) return say("accuracy.region.japan");
  return byMunicipality.length <= 3
    ? say("accuracy.region.some", { names: largest(({ name, code }) => name || code) })
    : say("accuracy.region.within", { names: prefectures, count: byMunicipality.length });
}

/** Of the last held-out year. */
export function verdict(year: YearScores, { grid }: Truth, say: Say): Markup {
  const list = (items: readonly string[]): Markup => html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;
  const [first] = year.scores;
  const name = nameOf(first, year.scores, say);
  return html`<section class="verdict"><h2>${say("accuracy.verdict")}</h2>
<h3>${say("accuracy.verdict.best")}</h3><p>${joinSentences(best(year, say), say.language)}</p>
<h3>${say("accuracy.verdict.trust")}</h3><p>${say("accuracy.trustIntro", { name, years: year.yearsAhead })}</p>
${list(trust(first, grid.perKm, say))}
<h3>${say("accuracy.verdict.limits")}</h3>${list(limits(year, say))}</section>`;
}

function best(year: YearScores, say: Say): string[] {
  const { scores, others, heldOut } = year;
  const missed = (score: ReturnType<typeof allScores>[number]): { name: string; wape: number } => ({
    name: nameOf(score, scores, say),
    wape: Number(score.wape),
  });
  const [closest] = allScores(year).sort((a, b) => Number(a.wape) - Number(b.wape));
  const against = { year: heldOut.year, unchanged: Number(scores[scores.length - 1].wape) };
  return [
    Number(closest.wape) < against.unchanged
      ? say("accuracy.best", { ...missed(closest), ...against })
      : say("accuracy.noneBetter", against),
    ...[scores[0], ...others]
      .filter((score) => score !== closest)
      .map((score) => say("accuracy.alsoMissed", missed(score))),
  ];
}

function trust({ bySize, wape3x3, wapeDistrict, coverage, emptied, method }: Score, perKm: number, say: Say): string[] {
  // Fewer cells than this say nothing about their kind.
  const ofSize = (size: number): number | null => (bySize[size].cells >= 10 ? bySize[size].wape : null);
  const scales: [string, number | null][] = [
    [say("accuracy.trust.small"), ofSize(1)],
    [say("accuracy.trust.large"), ofSize(3)],
    [say("accuracy.trust.block", { km: 3 / perKm }), wape3x3],
    [say("accuracy.trust.district"), wapeDistrict],
  ];
  return [
    ...scales.flatMap(([what, wape]) => {
      if (wape === null) return [];
      const advice = say(`accuracy.advice.${wape <= FIRM ? "firm" : wape <= ROUGH ? "rough" : "weak"}`);
      return say("accuracy.trust", { what, wape, advice });
    }),
    ...(coverage === null ? [] : [say("accuracy.held", { coverage })]),
    ...(emptied && emptied.actual + emptied.expected >= 10 ? [say("validate.emptied", { method, ...emptied })] : []),
  ];
}

function limits({ scores, inSample, yearsAhead }: YearScores, say: Say): string[] {
  const [{ controls, wapeFiveYear, wapeHouseholds }] = scores;
  const fitted = inSample >= 1 ? say("validate.inSample", { percent: inSample }) : say("accuracy.outOfSample");
  return [
    ...(scores.some(({ method }) => method === "blend") ? [fitted] : []),
    ...(controls === "actual" ? [say("accuracy.hindsight")] : []),
    say("accuracy.beyond", { years: yearsAhead }),
    ...(wapeFiveYear === null ? [say("accuracy.noFiveYear")] : []),
    ...(wapeHouseholds === null ? [say("accuracy.noHouseholds")] : []),
  ];
}

export function glossary({ scores, others, ageBands, heldOut }: YearScores, say: Say): Markup {
  const entry = (term: string, meaning: string): Content => html`<dt>${term}</dt><dd>${meaning}</dd>`;
  const methods = [...new Map(scores.map((score) => [score.method, score])).values()];
  const ages = { bands: ageBands, cells: heldOut.withAges.cells };
  return html`<h2>${say("accuracy.terms")}</h2><dl>
${entry(say("accuracy.errorOf"), say("accuracy.term.error"))}
${ageBands.length > 0 ? entry(say("accuracy.error.wapeAge"), say("accuracy.term.ages", ages)) : ""}
${entry(say("accuracy.bias"), say("accuracy.term.bias"))}${entry("r", say("accuracy.term.r"))}
${entry(say("accuracy.coverage"), say("accuracy.term.coverage"))}${entry(say("accuracy.controls"), say("accuracy.term.controls"))}
${methods.map((score) => entry(nameOf(score, [], say), say(`accuracy.about.${score.method}`)))}
${others.map(({ name }) => entry(name, say("accuracy.about.other")))}</dl>`;
}
