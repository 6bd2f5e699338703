/** See src/simd/last-step.ts. A sex's classes are padded with zeros to `stride` bytes, a multiple of 16, but in the people. */
import { double, int, total } from "./memory";

/** Four classes of one sex five years on, had they stayed, before the zone's rates. `at` is in bytes. */
function cohortsAt(own: usize, at: i32, mothers: f32, masks: usize, stride: i32): v128 {
  const younger = v128.load(own + at - 4);
  const cohorts = at === 0 ? f32x4.replace_lane(younger, 0, mothers) : younger;
  return f32x4.add(
    v128.and(cohorts, v128.load(masks + at)),
    v128.and(v128.load(own + at), v128.load(masks + stride + at)),
  );
}

/** `masks` has four rows: the real classes, the open one, and the two groups. `room` holds three. */
export function compareSteps(
  count: i32,
  classes: i32,
  youngestMother: i32,
  pastMothers: i32,
  earlier: usize,
  later: usize,
  zones: usize,
  shares: usize,
  rates: usize,
  slack: f32,
  perArrival: f32,
  noise: f32,
  arrivals: usize,
  sums: usize,
  masks: usize,
  room: usize,
): void {
  const stride = ((classes + 3) >> 2) << 4;
  const sexBytes = classes << 2;
  const zero = f32x4.splat(0);
  for (let part = 0; part < count; part++) {
    const men = earlier + 2 * part * sexBytes;
    const women = men + sexBytes;
    const now = later + 2 * part * sexBytes;
    const ofCohort = rates + 4 * stride * int(zones, part);
    const ofAge = ofCohort + 2 * stride;
    const share = <f32>double(shares, part);
    let mothers: f32 = 0;
    for (let age = youngestMother; age < pastMothers; age++) mothers += load<f32>(women + (age << 2));
    let allFound = zero;
    let allAged = zero;
    let allSame = zero;
    for (let at = 0; at < stride; at += 16) {
      const mask = v128.load(masks + at);
      const found = v128.and(f32x4.add(v128.load(now + at), v128.load(now + sexBytes + at)), mask);
      const aged = f32x4.add(
        f32x4.mul(cohortsAt(men, at, mothers, masks, stride), v128.load(ofCohort + at)),
        f32x4.mul(cohortsAt(women, at, mothers, masks, stride), v128.load(ofCohort + stride + at)),
      );
      const same = v128.and(
        mask,
        f32x4.add(
          f32x4.mul(v128.load(men + at), v128.load(ofAge + at)),
          f32x4.mul(v128.load(women + at), v128.load(ofAge + stride + at)),
        ),
      );
      v128.store(room + at, found);
      v128.store(room + stride + at, aged);
      v128.store(room + 2 * stride + at, same);
      allFound = f32x4.add(allFound, found);
      allAged = f32x4.add(allAged, aged);
      allSame = f32x4.add(allSame, same);
    }
    const ofAged = f32x4.splat(total(allAged) > 0 ? total(allFound) / total(allAged) : 0);
    const ofSame = f32x4.splat(total(allSame) > 0 ? total(allFound) / total(allSame) : 0);
    const slacks = f32x4.splat(max<f32>(2 * slack * share, f32.MIN_NORMAL_VALUE));
    const noises = f32x4.splat(max<f32>(noise * share, f32.MIN_NORMAL_VALUE));
    let missOfAged = zero;
    let missOfSame = zero;
    let firstFound = zero;
    let firstAged = zero;
    let secondFound = zero;
    let secondAged = zero;
    for (let at = 0; at < stride; at += 16) {
      const found = v128.load(room + at);
      const aged = v128.load(room + stride + at);
      const contrast = f32x4.div(f32x4.sub(found, aged), f32x4.add(f32x4.add(found, aged), slacks));
      const units = i32x4.trunc_sat_f32x4_s(f32x4.nearest(f32x4.mul(contrast, f32x4.splat(2 / perArrival))));
      // The padding spills into the next part's row, which is written later.
      v128.store64_lane(arrivals + ((part * classes) << 1) + (at >> 1), i16x8.narrow_i32x4_s(units, units), 0);
      const weight = f32x4.div(f32x4.splat(1), f32x4.add(found, noises));
      const offAged = f32x4.sub(found, f32x4.mul(aged, ofAged));
      const offSame = f32x4.sub(found, f32x4.mul(v128.load(room + 2 * stride + at), ofSame));
      missOfAged = f32x4.add(missOfAged, f32x4.mul(f32x4.mul(offAged, offAged), weight));
      missOfSame = f32x4.add(missOfSame, f32x4.mul(f32x4.mul(offSame, offSame), weight));
      firstFound = f32x4.add(firstFound, v128.and(found, v128.load(masks + 2 * stride + at)));
      firstAged = f32x4.add(firstAged, v128.and(aged, v128.load(masks + 2 * stride + at)));
      secondFound = f32x4.add(secondFound, v128.and(found, v128.load(masks + 3 * stride + at)));
      secondAged = f32x4.add(secondAged, v128.and(aged, v128.load(masks + 3 * stride + at)));
    }
    const own = sums + 24 * part;
    store<f32>(own, total(missOfAged));
    store<f32>(own, total(missOfSame), 4);
    store<f32>(own, total(firstFound), 8);
    store<f32>(own, total(firstAged), 12);
    store<f32>(own, total(secondFound), 16);
    store<f32>(own, total(secondAged), 20);
  }
}
