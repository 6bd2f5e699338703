/** A table by district, such as the open-data layout 地域・年齢別人口, gives a municipality as the sum of its rows. */
import { located, type Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { normalize } from "../values.js";
import type { TalliedArea } from "./tally.js";

const WHOLE = /^(|合?計|総[計数]|全域|全体|[全市区町村]+(全域|全体|合?計|総数)|全[市区町村]|total|all)$/;

const sizeOf = ({ counts }: TalliedArea): number => counts.reduce<number>((total, count) => total + (count ?? 0), 0);
const sizeOfAll = (areas: readonly TalliedArea[]): number => areas.reduce((total, area) => total + sizeOf(area), 0);

/** The municipality's own row where it has one, and otherwise its districts without their subtotals. */
export function sumOfDistricts(code: string, rows: readonly TalliedArea[], warn: Warn): TalliedArea {
  if (rows.length === 1) return rows[0];
  const nameOf = ({ district }: TalliedArea): string => normalize(district.name);
  const isWhole = (row: TalliedArea): boolean => {
    const own = nameOf(row);
    return own === "" ? row.district.code === "" : WHOLE.test(own.replace(normalize(row.name), ""));
  };
  const whole = rows.find(isWhole);
  const parts = rows.filter((row) => !isWhole(row) && !/[合小]計$/.test(nameOf(row)));
  const districts = parts.filter((row) => {
    const stem = nameOf(row).replace(/\(?計\)?$/, "");
    const within = stem ? parts.filter((other) => other !== row && nameOf(other).startsWith(stem)) : [];
    return within.length < 2 || sizeOfAll(within) !== sizeOf(row);
  });
  if (whole) {
    if (districts.length > 0 && sizeOf(whole) < sizeOfAll(districts))
      warn(located(message("municipalTable.districtsExceed", { code }), { ...whole.place, column: undefined }));
    // A row without a name that is smaller than the rest together is one more district, whose name was lost.
    if (nameOf(whole) !== "" || 2 * sizeOf(whole) > sizeOfAll(districts)) return whole;
    districts.push(whole);
  }
  const counts: (number | undefined)[] = [];
  for (const district of districts)
    district.counts.forEach((count, slot) => {
      if (count !== undefined) counts[slot] = (counts[slot] ?? 0) + count;
    });
  return { ...rows[0], counts };
}
