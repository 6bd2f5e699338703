/** The age columns of a table of people. */
import { refusal } from "../errors.js";
import { type AgeBand, ageColumn, ageLabel, bandsAt, fiveYearEdges, MALE, SEXES } from "../population/ages.js";
import type { ResultInfo } from "./result.js";

export interface AgeColumn {
  readonly name: string;
  /** The places in a row of people that it adds up. */
  readonly classes: readonly number[];
}

export interface Ages {
  readonly columns: readonly AgeColumn[];
  /** Those with an edge that the base census did not publish. */
  readonly modelled: readonly AgeBand[];
}

/** Men and then women in each band. Bands of the user's own have both sexes together too. */
export function agesOf(info: ResultInfo, own: readonly AgeBand[] = []): Ages {
  const { classes, modelledAges, publishedAges } = info;
  checkBands(own, classes);
  const bands = own.length > 0 ? own : bandsAt(fiveYearEdges(classes));
  const isPublished = (edge: number): boolean => edge === Infinity || publishedAges.includes(edge);
  const modelled = modelledAges ? bands.filter(({ from, to }) => !isPublished(from) || !isPublished(to)) : [];
  return { columns: [...columnsBySex(bands, classes), ...columnsTogether(own, classes)], modelled };
}

/** `m_0_14` … `f_65_plus`. */
export function columnsBySex(bands: readonly AgeBand[], classes: number): AgeColumn[] {
  return SEXES.flatMap((sex) =>
    bands.map((band) => ({ name: ageColumn(sex, band), classes: placesOf(sex, band, classes) })),
  );
}

/** `total_0_14` … `total_65_plus`. */
export function columnsTogether(bands: readonly AgeBand[], classes: number): AgeColumn[] {
  return bands.map((band) => ({
    name: ageColumn(MALE, band).replace("m", "total"),
    classes: SEXES.flatMap((sex) => placesOf(sex, band, classes)),
  }));
}

function placesOf(sex: number, { from, to }: AgeBand, classes: number): number[] {
  return Array.from({ length: Math.min(classes, to / 5) - from / 5 }, (_, at) => sex * classes + from / 5 + at);
}

export function checkBands(bands: readonly AgeBand[], classes: number): void {
  const openAge = 5 * (classes - 1);
  const down = (edge: number): number => Math.min(openAge, 5 * Math.floor(edge / 5));
  const up = (edge: number): number => (edge > openAge ? Infinity : 5 * Math.ceil(edge / 5));
  const labels = bands.map(ageLabel);
  for (const [index, { from, to }] of bands.entries()) {
    const band = labels[index];
    if (labels.indexOf(band) < index) throw refusal("bands.repeated", { band });
    const edge = [from, to].find((each) => each !== Infinity && (each % 5 !== 0 || each > openAge));
    if (edge === undefined) continue;
    const [split, whole] = [ageLabel({ from: down(edge), to: up(edge) }), ageLabel({ from: down(from), to: up(to) })];
    throw refusal("bands.splitsClass", { band, split, whole });
  }
}
