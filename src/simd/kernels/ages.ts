/** See src/simd/ages.ts. A sex's classes are padded with zeros to `stride` bytes, a multiple of 16, but in `people`. */
import { double, int, total } from "./memory";

function addTo(array: usize, four: v128): void {
  v128.store(array, f32x4.add(v128.load(array), four));
}

/** Gives each class the sum of its band. */
function joinBands(values: usize, edges: usize, bands: i32): void {
  for (let band = 0; band < bands; band++) {
    let sum: f32 = 0;
    for (let age = int(edges, band); age < int(edges, band + 1); age++) sum += load<f32>(values + (age << 2));
    for (let age = int(edges, band); age < int(edges, band + 1); age++) store<f32>(values + (age << 2), sum);
  }
}

/** The same as `tiltCells` for one sex of a cell in one zone whose classes were all published, which most are. */
function tiltWhole(
  row: usize,
  known: f32,
  share: f32,
  stride: i32,
  mask: usize,
  factors: usize,
  usual: usize,
  sums: usize,
  slopes: usize,
  replaces: bool,
): void {
  let everyone = f32x4.splat(0);
  if (known === 1) {
    for (let at = 0; at < stride; at += 16) addTo(sums + at, v128.and(v128.load(row + at), v128.load(mask + at)));
    return;
  }
  const ownWeight = f32x4.splat(known > 0 ? known : 1);
  const likeWeight = f32x4.splat(known > 0 ? share : 0);
  const pulls = mask + stride;
  let allPulls = everyone;
  for (let at = 0; at < stride; at += 16) {
    const guess = v128.and(v128.load(row + at), v128.load(mask + at));
    const own = f32x4.mul(guess, f32x4.mul(ownWeight, v128.load(factors + at)));
    const pull = f32x4.add(own, f32x4.mul(likeWeight, v128.load(usual + at)));
    v128.store(pulls + at, pull);
    everyone = f32x4.add(everyone, guess);
    allPulls = f32x4.add(allPulls, pull);
  }
  const whole = total(everyone);
  if (whole === 0) return;
  const perPull = f32x4.splat(<f32>1 / total(allPulls));
  const rest = f32x4.splat((1 - known) * whole);
  for (let at = 0; at < stride; at += 16) {
    const given = v128.load(row + at);
    const ofRest = f32x4.mul(perPull, v128.load(pulls + at));
    const unknown = f32x4.mul(rest, ofRest);
    const both = f32x4.add(f32x4.mul(f32x4.splat(known), v128.and(given, v128.load(mask + at))), unknown);
    addTo(sums + at, both);
    addTo(slopes + at, f32x4.sub(unknown, f32x4.mul(unknown, ofRest)));
    if (replaces) v128.store(row + at, v128.bitselect(both, given, v128.load(mask + at)));
  }
}

/**
 * `zones`, `shares` and `people` begin at the part `starts[0]`. `usual` is multiplied by the `factors` first.
 * `sums`, `slopes` and `across` are added to. `room` holds four rows, of which the first is a mask of the real classes.
 */
export function tiltCells(
  count: i32,
  classes: i32,
  starts: usize,
  zones: usize,
  shares: usize,
  people: usize,
  knownParts: usize,
  edges: usize,
  bands: i32,
  zoneCount: i32,
  factors: usize,
  usual: usize,
  sums: usize,
  slopes: usize,
  across: usize,
  room: usize,
  replaces: bool,
): void {
  const stride = ((classes + 3) >> 2) << 4;
  const counts = room + stride;
  const pulls = counts + stride;
  const tilted = pulls + stride;
  const zero = f32x4.splat(0);
  const one = f32x4.splat(1);
  for (let at = 0; at < 2 * zoneCount * stride; at += 16)
    v128.store(usual + at, f32x4.mul(v128.load(usual + at), v128.load(factors + at)));
  for (let slot = 0; slot < 2 * count; slot++) {
    const sex = slot & 1;
    const first = int(starts, slot >> 1) - int(starts, 0);
    const end = int(starts, (slot >> 1) + 1) - int(starts, 0);
    const known = load<f32>(knownParts + (slot << 2));
    if (end - first === 1 && bands === classes) {
      const row = people + (((2 * first + sex) * classes) << 2);
      const zone = (2 * int(zones, first) + sex) * stride;
      const share = <f32>double(shares, first);
      tiltWhole(row, known, share, stride, room, factors + zone, usual + zone, sums + zone, slopes + zone, replaces);
      continue;
    }
    let everyone = zero;
    let own = zero;
    let like = zero;
    for (let part = first; part < end; part++) {
      const row = people + (((2 * part + sex) * classes) << 2);
      const zone = (2 * int(zones, part) + sex) * stride;
      const share = f32x4.splat(<f32>double(shares, part));
      for (let at = 0; at < stride; at += 16) {
        const guess = v128.and(v128.load(row + at), v128.load(room + at));
        const pull = f32x4.mul(guess, v128.load(factors + zone + at));
        v128.store(counts + at, part === first ? guess : f32x4.add(v128.load(counts + at), guess));
        v128.store(pulls + at, part === first ? pull : f32x4.add(v128.load(pulls + at), pull));
        everyone = f32x4.add(everyone, guess);
        own = f32x4.add(own, pull);
        like = f32x4.add(like, f32x4.mul(share, v128.load(usual + zone + at)));
      }
    }
    const whole = total(everyone);
    if (whole === 0) continue;
    if (bands < classes) {
      joinBands(counts, edges, bands);
      joinBands(pulls, edges, bands);
    }
    const ownWeight: f32 = known > 0 ? known : 1;
    const likeWeight: f32 = known > 0 ? 1 : 0;
    const perPull: f32 = <f32>1 / (ownWeight * total(own) + likeWeight * total(like));
    const rest = f32x4.splat((1 - known) * whole);
    for (let part = first; part < end; part++) {
      const row = people + (((2 * part + sex) * classes) << 2);
      const zone = (2 * int(zones, part) + sex) * stride;
      const ofOwn = f32x4.splat(ownWeight * perPull);
      const ofLike = f32x4.splat(likeWeight * perPull * <f32>double(shares, part));
      let added = zero;
      for (let at = 0; at < stride; at += 16) {
        const pull = f32x4.mul(v128.and(v128.load(row + at), v128.load(room + at)), v128.load(factors + zone + at));
        const ofBand = v128.and(f32x4.div(pull, v128.load(pulls + at)), f32x4.gt(pull, zero));
        const ofRest = f32x4.add(f32x4.mul(ofOwn, pull), f32x4.mul(ofLike, v128.load(usual + zone + at)));
        const inBand = f32x4.mul(f32x4.mul(f32x4.splat(known), v128.load(counts + at)), ofBand);
        const unknown = f32x4.mul(rest, ofRest);
        const both = f32x4.add(inBand, unknown);
        v128.store(tilted + at, both);
        addTo(sums + zone + at, both);
        addTo(
          slopes + zone + at,
          f32x4.add(f32x4.mul(inBand, f32x4.sub(one, ofBand)), f32x4.mul(unknown, f32x4.sub(one, ofRest))),
        );
        added = f32x4.add(added, both);
      }
      if (replaces) memory.copy(row, tilted, classes << 2);
      if (end - first === 1) continue;
      const address = across + ((2 * int(zones, part) + sex) << 2);
      store<f32>(address, load<f32>(address) + total(added) * (1 - total(added) / whole));
    }
  }
}
