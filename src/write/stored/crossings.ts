/** For each closed line that has any, its edges that cross another edge. Edges that only touch do not count. */
export function crossingEdges(lines: readonly Float64Array[]): Map<number, Set<number>> {
  const edges: Edge[] = [];
  for (const [line, points] of lines.entries()) {
    for (let at = 0; at + 2 < points.length; at += 2) {
      const west = points[at] <= points[at + 2] ? at : at + 2;
      const east = 2 * at + 2 - west;
      edges.push({
        line,
        index: at / 2,
        x0: points[west],
        y0: points[west + 1],
        x1: points[east],
        y1: points[east + 1],
      });
    }
  }
  edges.sort((a, b) => a.x0 - b.x0);
  const found = new Map<number, Set<number>>();
  for (let first = 0; first < edges.length; first++) {
    const edge = edges[first];
    for (let second = first + 1; second < edges.length && edges[second].x0 <= edge.x1; second++) {
      if (!divides(edge, edges[second]) || !divides(edges[second], edge)) continue;
      for (const { line, index } of [edge, edges[second]]) found.set(line, (found.get(line) ?? new Set()).add(index));
    }
  }
  return found;
}

/** From west to east. */
interface Edge {
  readonly line: number;
  readonly index: number;
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
}

/** True if the ends of `other` lie on different sides of the line through an edge. */
function divides({ x0, y0, x1, y1 }: Edge, other: Edge): boolean {
  const start = (x1 - x0) * (other.y0 - y0) - (y1 - y0) * (other.x0 - x0);
  const end = (x1 - x0) * (other.y1 - y0) - (y1 - y0) * (other.x1 - x0);
  return start * end < 0;
}
