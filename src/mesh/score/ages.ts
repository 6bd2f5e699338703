/** Errors by sex and age, in the bands that the held-out census published and no finer. */
import { ageLabel, bandsAt, SEX_NAMES, SEXES } from "../../population/ages.js";
import { ratio, sum } from "../../population/arithmetic.js";
import { type Forecast, peopleOfCell } from "./forecast.js";
import { type Errors, Tally, tallies } from "./tally.js";
import type { Truth } from "./truth.js";

export interface AgeErrors extends Errors {
  readonly age: string;
}

export interface SexErrors extends Errors {
  readonly sex: (typeof SEX_NAMES)[number];
}

export interface AgeScores {
  /** On sex by 0-14, 15-64, 65-74 and 75+, or as many of those edges as the held-out census has. */
  readonly wapeAge: number | null;
  /** On sex by five-year class; null unless the held-out census has them. */
  readonly wapeFiveYear: number | null;
  /** On the people of 65 and over, men and women together; null unless the held-out census has that edge. */
  readonly wapeElderly: number | null;
  /** For each published band. Men's and women's errors do not cancel. */
  readonly byAge: readonly AgeErrors[];
  readonly bySex: readonly SexErrors[];
}

/** The classes that start at 0, 15, 65 and 75. */
const BROAD_STARTS = [0, 3, 13, 15];
const ELDERLY = 13;

export function broadStarts(starts: readonly number[]): number[] {
  return starts.filter((start) => BROAD_STARTS.includes(start));
}

export function scoreAges(forecast: Forecast, truth: Truth): AgeScores {
  const { starts } = truth.published;
  const broad = broadStarts(starts);
  const published = starts.length > 1 ? scoreBands(forecast, truth, starts) : undefined;
  const isFiveYear = starts.length > BROAD_STARTS.length && starts.every((start, band) => start === band);
  const labels = bandsAt(starts.map((start) => 5 * start)).map(ageLabel);
  return {
    wapeAge: broad.length > 1 ? scoreBands(forecast, truth, broad).all.errors().wape : null,
    wapeFiveYear: published && isFiveYear ? published.all.errors().wape : null,
    wapeElderly: starts.includes(ELDERLY) ? scoreElderly(forecast, truth) : null,
    byAge: published?.byBand.map((tally, band) => ({ age: labels[band], ...tally.errors() })) ?? [],
    bySex: scoreSexes(forecast, truth),
  };
}

/** `cuts` are some of the published bands' first classes. People of unknown age are spread over the bands. */
function scoreBands(
  forecast: Forecast,
  { sources, hasAges, published: { starts, totals, bands } }: Truth,
  cuts: readonly number[],
): { all: Tally; byBand: Tally[] } {
  const classEdges = Int32Array.from([...cuts, forecast.classes]);
  const bandEdges = Int32Array.from([...cuts.map((cut) => starts.indexOf(cut)), starts.length]);
  const [all, byBand] = [new Tally(), tallies(cuts.length)];
  for (let row = 0; row < totals.length; row++) {
    if (!hasAges[row >> 1]) continue;
    const source = sources[row >> 1];
    const first = row * starts.length;
    const scale = ratio(totals[row], sum(bands, first, first + starts.length));
    for (let band = 0; band < cuts.length; band++) {
      const projected = peopleOfCell(forecast, source, row & 1, classEdges[band], classEdges[band + 1]);
      const actual = scale * sum(bands, first + bandEdges[band], first + bandEdges[band + 1]);
      all.add(projected, actual);
      byBand[band].add(projected, actual);
    }
  }
  return { all, byBand };
}

function scoreElderly(forecast: Forecast, { sources, hasAges, published }: Truth): number | null {
  const { starts, totals, bands } = published;
  const firstBand = starts.indexOf(ELDERLY);
  const tally = new Tally();
  for (let cell = 0; cell < sources.length; cell++) {
    if (!hasAges[cell]) continue;
    let [projected, actual] = [0, 0];
    for (const sex of SEXES) {
      const [first, end] = [(2 * cell + sex) * starts.length, (2 * cell + sex + 1) * starts.length];
      projected += peopleOfCell(forecast, sources[cell], sex, ELDERLY, forecast.classes);
      actual += totals[2 * cell + sex] * ratio(sum(bands, first + firstBand, end), sum(bands, first, end));
    }
    tally.add(projected, actual);
  }
  return tally.errors().wape;
}

/** Totals by sex are never suppressed, so every cell counts. */
function scoreSexes(forecast: Forecast, { sources, published: { totals } }: Truth): SexErrors[] {
  return SEXES.map((sex) => {
    const tally = new Tally();
    for (let cell = 0; cell < sources.length; cell++)
      tally.add(peopleOfCell(forecast, sources[cell], sex, 0, forecast.classes), totals[2 * cell + sex]);
    return { sex: SEX_NAMES[sex], ...tally.errors() };
  });
}
