/** Classes and colours. A scale is the same in every year and scenario, so that maps can be set side by side. */
import { rangesOf } from "../grid/grid.js";
import { rounded } from "../numbers.js";
import type { Levels } from "./levels.js";
import { type Term, termSum, termsOf, widthOf } from "./terms.js";
import type { Legend } from "./theme.js";
import { everyoneOf, type Measure, type Scale, type Theme, TREND } from "./theme.js";

// Cynthia Brewer's colour-blind-safe ColorBrewer schemes: YlGnBu, RdPu, YlOrBr, RdBu and PuOr.
// The middles of the last two are darkened, to tell them from empty land.
const COUNT_COLOURS = ["#edf8b1", "#c7e9b4", "#7fcdbb", "#41b6c4", "#1d91c0", "#225ea8", "#0c2c84"];
const SHARE_COLOURS = ["#fde0dd", "#fcc5c0", "#fa9fb5", "#f768a1", "#dd3497", "#ae017e", "#49006a"];
const EMPTY_COLOURS = ["#fff7bc", "#fee391", "#fec44f", "#fe9929", "#ec7014", "#cc4c02", "#662506"];
const CHANGE_COLOURS = ["#b2182b", "#d6604d", "#f4a582", "#fddbc7", "#e6e4e0", "#92c5de", "#4393c3"];
const DIFFERENCE_COLOURS = ["#b35806", "#f1a340", "#fee0b6", "#e6e4e0", "#b2abd2", "#8073ac", "#542788"];

const FIXED: Partial<Record<Measure, Scale>> = {
  change: { breaks: [-0.6, -0.4, -0.2, -0.05, 0.05, 0.2], colours: CHANGE_COLOURS },
  size: { breaks: [1.5, 1.75, 2, 2.25, 2.5, 3], colours: COUNT_COLOURS },
  empty: { breaks: [0.05, 0.1, 0.25, 0.5, 0.75, 0.9], colours: EMPTY_COLOURS },
};

/** For everyone. City plans take 40 people a hectare as the least for a built-up area. */
const DENSITY_BREAKS = [1, 10, 20, 40, 60, 100];
const DENSITY_FACTORS = [0.5, 0.2, 0.1, 0.05];
const SHARE_STEPS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.03, 0.05, 0.1];
const SAMPLE = { pieces: 128, cells: 32, fewest: 10 };

interface Sampled {
  readonly share: number;
  /** The root of its people: by cells alone the cities would all get one colour, and by people the countryside. */
  readonly weight: number;
}

/** One term as a share of another in cells from all over the result, in the trend's first year and last. Ascending. */
function sampleShares({ finest, result }: Levels, part: Term, whole: Term): Sampled[] {
  const { years } = result.info;
  const count = finest.grid.keys.length;
  const sample: Sampled[] = [];
  for (const year of [years[0], years[years.length - 1]]) {
    for (const { from, to } of rangesOf(count, Math.ceil(count / SAMPLE.pieces))) {
      const cells = Math.min(SAMPLE.cells, to - from);
      const [parts, wholes] = [part, whole].map(({ quantity, columns }) => {
        const rows = finest.read({ quantity, scenario: TREND, year }, { from, to: from + cells });
        return Array.from({ length: cells }, (_, cell) => termSum(rows, (cell * rows.length) / cells, columns));
      });
      for (const [cell, all] of wholes.entries())
        if (all >= SAMPLE.fewest) sample.push({ share: parts[cell] / all, weight: Math.sqrt(all) });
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
  return [0, 1, 2, 3, 4, 5].map((index) => rounded((first + index) * step));
}

/** `usual` is the count's usual part of a cell's people. Smaller cells and parts slide down the series 1, 3, 10, 30… */
function countScale(measure: Measure, perKm: number, usual: number): Scale {
  const shift = Math.max(-2, Math.round(2 * Math.log10((2 / perKm) ** 2 * usual)));
  const step = (at: number): number =>
    rounded((at + shift) % 2 ? 3 * 10 ** ((at + shift) >> 1) : 10 ** ((at + shift) >> 1));
  if (measure === "net")
    return { breaks: [-step(5), -step(4), -step(3), -step(1), step(1), step(4)], colours: CHANGE_COLOURS };
  if (measure === "difference")
    return { breaks: [-step(4), -step(2), -step(0), step(0), step(2), step(4)], colours: DIFFERENCE_COLOURS };
  if (measure === "population") return { breaks: [2, 3, 4, 5, 6, 7].map(step), colours: COUNT_COLOURS };
  const factor = DENSITY_FACTORS.findLast((each) => usual < 1.5 * each) ?? 1;
  return { breaks: DENSITY_BREAKS.map((value) => rounded(value * factor)), colours: COUNT_COLOURS };
}

export class Scales {
  private last?: { key: string; scale: Scale };

  constructor(private readonly levels: Levels) {}

  of(theme: Theme): Scale {
    const key = [theme.measure, theme.count, theme.sex, theme.from, theme.to].join();
    if (this.last?.key !== key) this.last = { key, scale: FIXED[theme.measure] ?? this.choose(theme) };
    return this.last.scale;
  }

  legend(theme: Theme): Legend {
    const { result } = this.levels;
    const { counted, whole } = termsOf(result, theme);
    const [year] = result.info.years;
    return {
      ...this.of(theme),
      people: this.total(counted),
      everyone: this.total(whole),
      firstPeople: this.total({ ...counted, year }),
      firstEveryone: this.total({ ...whole, year }),
      trendPeople: this.total({ ...counted, scenario: TREND }),
    };
  }

  private choose(theme: Theme): Scale {
    const { levels } = this;
    const { result } = levels;
    const { counted, whole } = termsOf(result, theme);
    if (theme.measure === "share")
      return { breaks: shareBreaks(sampleShares(levels, counted, whole)), colours: SHARE_COLOURS };
    const everyone = termsOf(result, { ...theme, count: "people", ...everyoneOf(result.info.classes) }).counted;
    return countScale(theme.measure, result.grid.perKm, quantile(sampleShares(levels, counted, everyone), 0.5) ?? 1);
  }

  private total(term: Term): number {
    const { coarsest, result } = this.levels;
    const rows = coarsest.read(term, { from: 0, to: coarsest.grid.keys.length });
    const width = widthOf(result, term.quantity);
    let total = 0;
    for (let start = 0; start < rows.length; start += width) total += termSum(rows, start, term.columns);
    return total;
  }
}
