import type { DelimitedText } from "../../src/simd/scan.js";

/** The row at `start`, or nothing if it is not plain. */
export function plainRow({ text, separator, width, countColumns }: DelimitedText, start: number) {
  const line = /^([^\r\n]*)\r?\n/.exec(`${Buffer.from(text).toString("latin1", start)}\n`);
  const fields = line?.[1].split(separator);
  if (fields?.length !== width) return undefined;
  const counts = countColumns.map((column) => fields[column]);
  if (!counts.every((count) => /^(\*|\d+(\.\d*)?)$/.test(count) && count.length <= 15)) return undefined;
  return {
    next: start + line[0].length,
    counts: counts.map((count) => (count === "*" ? -1 : Number(count))),
    others: fields.filter((_, column) => !countColumns.includes(column)),
  };
}
