/** A row's text, or nothing where the kernel leaves the row to the general writer. */
export function countText(counts: readonly number[], labels: readonly string[]): string | undefined {
  const thousandths = counts.map((count) => Math.floor(1000 * count + 0.5));
  const fit = counts.every((count, at) => count >= 0 && thousandths[at] < 10_000_000);
  if (!fit || labels.some((label) => Buffer.byteLength(label) > 31)) return undefined;
  return labels.map((label, at) => label + thousandths[at] / 1000).join("");
}

/** The rows' text, with what `odd` gives for each that the kernel leaves. */
export function countLines({ rows, codes, key, tags, endings }, odd: (row: number) => string): string {
  const fit = [key, ...endings].every((label) => Buffer.byteLength(label) <= 31);
  const lineOf = (counts: number[], row: number) => {
    const text = countText(
      counts,
      counts.map(() => ","),
    );
    return fit && text !== undefined ? codes[row] + key + text + endings[tags[row]] : odd(row);
  };
  return rows.map(lineOf).join("");
}
