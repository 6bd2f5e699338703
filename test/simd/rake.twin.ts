const entriesOf = ({ starts }, line) =>
  Array.from({ length: starts[line + 1] - starts[line] }, (_, at) => starts[line] + at);

export function cellRaker({ byCell, byZone, weights, cells, changes, sums, hasMoved, offZones }) {
  const addCells = () => {
    for (const [slot, people] of cells.entries())
      for (const at of entriesOf(byCell, slot >> 2))
        sums[4 * byCell.indexes[at] + (slot & 3)] += weights[4 * at + (slot & 3)] * people;
  };
  const correctCells = (count) => {
    const visited = new Set(
      [...offZones.subarray(0, count)].flatMap((zone) => entriesOf(byZone, zone).map((at) => byZone.indexes[at])),
    );
    for (const cell of visited) {
      for (const column of [0, 1, 2, 3]) {
        const zones = entriesOf(byCell, cell).map((at) => [byCell.indexes[at], weights[4 * at + column]]);
        const gain =
          cells[4 * cell + column] *
          zones.reduce((sum, [zone, weight]) => sum + weight * changes[4 * zone + column], 0);
        cells[4 * cell + column] += gain;
        for (const [zone, weight] of zones) {
          sums[4 * zone + column] += weight * gain;
          hasMoved[zone] = 1;
        }
      }
    }
  };
  return { addCells, correctCells };
}
