/** Months as numbers, counted from January of year 0. */
export function monthNumber({ year, month }: { readonly year: number; readonly month: number }): number {
  return 12 * year + month - 1;
}

export function yearOf(month: number): number {
  return Math.floor(month / 12);
}

/** `2000-10`. */
export function monthLabel(month: number): string {
  return `${yearOf(month)}-${String((month % 12) + 1).padStart(2, "0")}`;
}

/** `2000-10-01`. */
export function firstDay(month: number): string {
  return `${monthLabel(month)}-01`;
}

/** The months from `from` up to but not including `to`. */
export function monthsBetween(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, index) => from + index);
}

/** Japan's censuses fall in the years that end in 0 and 5. */
export function censusBefore(year: number): number {
  return 5 * Math.floor((year - 1) / 5);
}
