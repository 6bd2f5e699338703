export function widenRows({ rows, width, addsUp, table, stride }) {
  for (let row = 0; row < rows.length / width; row++) {
    const counts = [...rows.subarray(row * width, (row + 1) * width)];
    table.set(addsUp ? [counts.reduce((sum, count) => sum + count), ...counts] : counts, row * stride);
  }
}
