/** Signs of the files that are neither mesh tables, boundaries nor municipal tables. */
import { grouped, orRefusal } from "../../errors.js";
import { readAssumptions } from "../../read/municipal/assumptions.js";
import { topRows } from "../../read/municipal/layout.js";
import { isWorkbook, type Sheet } from "../../read/sheets.js";
import { headOf } from "../../read/source.js";
import { decodeText } from "../../read/text.js";
import type { OtherFinding } from "./findings.js";

/** UTF-16 has zero bytes too, but no other control characters. */
export function isBinary(bytes: Buffer): boolean {
  return !isWorkbook(bytes) && /[^\P{Cc}\s]/u.test(decodeText(bytes.subarray(0, 1000)));
}

export async function isSettings(file: string): Promise<boolean> {
  const head = (await headOf({ label: file, name: file, size: 0 })).toString();
  return /"version"\s*:/.test(head) && !/"(features|FeatureCollection)"/.test(head);
}

/** Survival and migration rates name themselves in their first rows. */
export async function describeRates(file: string, sheets: readonly Sheet[]): Promise<OtherFinding | undefined> {
  const top = topRows(sheets[0])
    .flatMap(({ cells }) => cells)
    .join();
  const kinds = [
    /生残率|定常人口|survival|\bn?Lx\b/.test(top) && "survival",
    /移動率|migration/.test(top) && "migration",
  ] as const;
  for (const kind of kinds) {
    const rates = kind && (await orRefusal(() => readAssumptions([file], kind, () => {})));
    if (!kind || !Array.isArray(rates)) continue;
    const areas = new Set(rates.map(({ code }) => code)).size;
    return { kind, file, note: `${grouped(rates.length)} rates; areas: ${grouped(areas)}` };
  }
  return undefined;
}
