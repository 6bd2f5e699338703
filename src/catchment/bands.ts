/** The age columns of a catchment table. */
import { InputError, quote } from "../errors.js";
import type { ResultInfo } from "../mesh/result.js";
import { type AgeBand, ageColumn, ageLabel, bandsAt, fiveYearEdges, MALE, SEXES } from "../population/ages.js";

export interface AgeColumn {
  readonly name: string;
  /** The places in a cell's row that it adds up. */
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
  for (const [index, band] of own.entries()) {
    checkBand(band, 5 * (classes - 1));
    if (own.findIndex((other) => ageLabel(other) === ageLabel(band)) < index) {
      throw new InputError(`The band ${ageLabel(band)} is given twice.`, "Give it once.");
    }
  }
  const bands = own.length > 0 ? own : bandsAt(fiveYearEdges(classes));
  const classesOf = (sex: number, { from, to }: AgeBand): number[] =>
    Array.from({ length: Math.min(classes, to / 5) - from / 5 }, (_, at) => sex * classes + from / 5 + at);
  const bySex = SEXES.flatMap((sex) =>
    bands.map((band) => ({ name: ageColumn(sex, band), classes: classesOf(sex, band) })),
  );
  const together = own.map((band) => ({
    name: ageColumn(MALE, band).replace("m", "total"),
    classes: SEXES.flatMap((sex) => classesOf(sex, band)),
  }));
  const isPublished = (edge: number): boolean => edge === Infinity || publishedAges.includes(edge);
  const modelled = modelledAges ? bands.filter(({ from, to }) => !isPublished(from) || !isPublished(to)) : [];
  return { columns: [...bySex, ...together], modelled };
}

function checkBand(band: AgeBand, openAge: number): void {
  const split = [band.from, band.to].find((edge) => edge !== Infinity && (edge % 5 !== 0 || edge > openAge));
  if (split === undefined) return;
  const down = (edge: number): number => Math.min(openAge, 5 * Math.floor(edge / 5));
  const up = (edge: number): number => (edge > openAge ? Infinity : 5 * Math.ceil(edge / 5));
  throw new InputError(
    `The band ${quote(ageLabel(band))} splits the class ${ageLabel({ from: down(split), to: up(split) })}.`,
    `Use whole five-year classes, such as ${ageLabel({ from: down(band.from), to: up(band.to) })}.`,
  );
}
