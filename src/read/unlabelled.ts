/** A column of sexes, ages or nationalities narrows its rows whatever it is called, so its values tell it. */
import type { Row } from "./delimited.js";
import { normalize } from "./values.js";

const TOTAL = /^(|総数|合?計|男女計|total|all)$/;
const VALUES: Readonly<Record<string, RegExp>> = {
  sex: /^([男女][性子]?|(fe)?male)$/,
  age: /^-?\d+歳?(-\d+)?歳(以上|未満|以下|-)?$|^(年齢)?不詳$/,
  scope: /^(うち)?(日本人|外国人)(住民|人口)?$|^(japanese|foreign)$/,
};

/** `columns` with those of sex, age and scope that no label names, and that the first `rows` of data show. */
export function withUnlabelled<Name extends string>(
  columns: Record<Name, number>,
  rows: readonly Row[],
): Record<Name, number> {
  const found: Record<string, number> = { ...columns };
  const full = rows.filter(({ cells }) => cells.filter(Boolean).length > 1);
  for (const [name, pattern] of Object.entries(VALUES)) {
    if (found[name] !== -1 || full.length === 0) continue;
    found[name] = full[0].cells.findIndex((first, index) => {
      if (/^[\d.]+$/.test(first) || Object.values(found).includes(index)) return false;
      const values = full.map(({ cells }) => normalize(cells[index] ?? "")).filter((value) => !TOTAL.test(value));
      return values.length > 0 && values.every((value) => pattern.test(value));
    });
  }
  return found as Record<Name, number>;
}
