export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** People by area, sex and age on one date. Plain data, so a worker can send it. */
export interface MunicipalTable {
  /** The file or files that it came from, for messages. */
  readonly file: string;
  readonly date: CalendarDate;
  readonly scope: "all" | "japanese";
  /** Where each age class starts, ascending from 0. The last class is open. */
  readonly ages: readonly number[];
  /** By five-digit code: men by age, then women by age. No area lies inside another. */
  readonly areas: ReadonlyMap<string, Float64Array>;
  readonly names: ReadonlyMap<string, string>;
}
