/** Classes and colours. A scale is the same in every year, so that the slider shows change and nothing else. */
import { rangesOf } from "../grid/grid.js";
import { everyoneOf, type Group, groupSum, type Legend, type Scale, type Theme } from "./api.js";
import type { Levels } from "./levels.js";

// Cynthia Brewer's colour-blind-safe ColorBrewer schemes: YlGnBu, RdBu and RdPu.
// The middle of RdBu is darkened, to tell it from empty land.
const POPULATION_COLOURS = ["#edf8b1", "#c7e9b4", "#7fcdbb", "#41b6c4", "#1d91c0", "#225ea8", "#0c2c84"];
const SHARE_COLOURS = ["#fde0dd", "#fcc5c0", "#fa9fb5", "#f768a1", "#dd3497", "#ae017e", "#49006a"];
const CHANGE: Scale = {
  breaks: [-0.6, -0.4, -0.2, -0.05, 0.05, 0.2],
  colours: ["#b2182b", "#d6604d", "#f4a582", "#fddbc7", "#e6e4e0", "#92c5de", "#4393c3"],
};

/** For everyone, in a 500 m cell. */
const POPULATION_BREAKS = [10, 30, 100, 300, 1000, 3000];
const SHARE_STEPS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.03, 0.05, 0.1];
const SAMPLE = { pieces: 128, cells: 32, fewestPeople: 10 };

interface Sampled {
  readonly share: number;
  /** The root of its people: by cells alone the cities would all get one colour, and by people the countryside. */
  readonly weight: number;
}

/** The group's share in cells from all over the result, in the first year and the last. Ascending. */
function sampleShares({ finest, years, classes }: Levels, group: Group): Sampled[] {
  const count = finest.grid.keys.length;
  const sample: Sampled[] = [];
  for (const year of [years[0], years[years.length - 1]]) {
    for (const piece of rangesOf(count, Math.ceil(count / SAMPLE.pieces))) {
      const cells = Math.min(SAMPLE.cells, piece.to - piece.from);
      const people = finest.people(year, { from: piece.from, to: piece.from + cells });
      for (let row = 0; row < 2 * classes * cells; row += 2 * classes) {
        const everyone = groupSum(people, row, classes, everyoneOf(classes));
        if (everyone < SAMPLE.fewestPeople) continue;
        sample.push({ share: groupSum(people, row, classes, group) / everyone, weight: Math.sqrt(everyone) });
      }
    }
  }
  return sample.sort((one, other) => one.share - other.share);
}

function quantile(sample: readonly Sampled[], part: number): number | undefined {
  let left = part * sample.reduce((total, { weight }) => total + weight, 0);
  for (const { share, weight } of sample) {
    left -= weight;
    if (left <= 0) return share;
  }
  return undefined;
}

/** Even, round steps over most of the shares. */
function shareBreaks(sample: readonly Sampled[]): number[] {
  const [low = 0, high = 1] = [0.05, 0.95].map((part) => quantile(sample, part));
  const step = SHARE_STEPS.find((each) => 9 * each >= high - low) ?? 0.15;
  const first = Math.max(1, Math.min(Math.round((low + high) / 2 / step - 2.5), Math.ceil(1 / step) - 6));
  return POPULATION_BREAKS.map((_, index) => Number(((first + index) * step).toFixed(3)));
}

/** Smaller cells and smaller groups slide down the series 1, 3, 10, 30… */
function populationBreaks(perKm: number, sample: readonly Sampled[]): number[] {
  const size = (2 / perKm) ** 2 * (quantile(sample, 0.5) ?? 1);
  const shift = Math.max(-2, Math.round(2 * Math.log10(size)));
  return POPULATION_BREAKS.map((_, index) => index + 2 + shift).map((at) => (at % 2 ? 3 : 1) * 10 ** (at >> 1));
}

export class Scales {
  private last?: { key: string; scale: Scale };

  constructor(private readonly levels: Levels) {}

  of(theme: Theme): Scale {
    const key = [theme.measure, theme.sex, theme.from, theme.to].join();
    if (this.last?.key !== key) this.last = { key, scale: this.choose(theme) };
    return this.last.scale;
  }

  legend(theme: Theme): Legend {
    const { years, classes } = this.levels;
    return {
      ...this.of(theme),
      people: this.total(theme.year, theme),
      firstPeople: this.total(years[0], theme),
      everyone: this.total(theme.year, everyoneOf(classes)),
    };
  }

  private choose(theme: Theme): Scale {
    if (theme.measure === "change") return CHANGE;
    const sample = sampleShares(this.levels, theme);
    return theme.measure === "share"
      ? { breaks: shareBreaks(sample), colours: SHARE_COLOURS }
      : { breaks: populationBreaks(this.levels.finest.grid.perKm, sample), colours: POPULATION_COLOURS };
  }

  private total(year: number, { sex, from, to }: Group): number {
    const { coarsest, classes } = this.levels;
    const people = coarsest.people(year, { from: 0, to: coarsest.grid.keys.length });
    const group = { sex, from, to };
    let total = 0;
    for (let row = 0; row < people.length; row += 2 * classes) total += groupSum(people, row, classes, group);
    return total;
  }
}
