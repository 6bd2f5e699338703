/** See src/simd/rake.ts. Each row has four doubles, which are two pairs. */
import { addScaled, int, pair, setInt, setPair } from "./memory";

export function addSharedCells(
  count: i32,
  starts: usize,
  zones: usize,
  weights: usize,
  cells: usize,
  sums: usize,
): void {
  for (let cell = 0; cell < count; cell++) {
    for (let at = int(starts, cell); at < int(starts, cell + 1); at++) {
      addScaled(sums, 4 * int(zones, at), pair(weights, 4 * at), pair(cells, 4 * cell));
      addScaled(sums, 4 * int(zones, at) + 2, pair(weights, 4 * at + 2), pair(cells, 4 * cell + 2));
    }
  }
}

export function correctCells(
  pass: i32,
  offCount: i32,
  offZones: usize,
  zoneStarts: usize,
  members: usize,
  starts: usize,
  zones: usize,
  weights: usize,
  cells: usize,
  changes: usize,
  sums: usize,
  hasMoved: usize,
  lastPass: usize,
): void {
  for (let next = 0; next < offCount; next++) {
    const off = int(offZones, next);
    for (let member = int(zoneStarts, off); member < int(zoneStarts, off + 1); member++) {
      const cell = int(members, member);
      if (int(lastPass, cell) === pass) continue;
      setInt(lastPass, cell, pass);
      const first = int(starts, cell);
      const end = int(starts, cell + 1);
      let low = f64x2.splat(0);
      let high = low;
      for (let at = first; at < end; at++) {
        low = f64x2.add(low, f64x2.mul(pair(weights, 4 * at), pair(changes, 4 * int(zones, at))));
        high = f64x2.add(high, f64x2.mul(pair(weights, 4 * at + 2), pair(changes, 4 * int(zones, at) + 2)));
      }
      low = f64x2.mul(low, pair(cells, 4 * cell));
      high = f64x2.mul(high, pair(cells, 4 * cell + 2));
      setPair(cells, 4 * cell, f64x2.add(pair(cells, 4 * cell), low));
      setPair(cells, 4 * cell + 2, f64x2.add(pair(cells, 4 * cell + 2), high));
      for (let at = first; at < end; at++) {
        addScaled(sums, 4 * int(zones, at), pair(weights, 4 * at), low);
        addScaled(sums, 4 * int(zones, at) + 2, pair(weights, 4 * at + 2), high);
        store<u8>(hasMoved + int(zones, at), 1);
      }
    }
  }
}
