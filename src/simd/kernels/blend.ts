/** See src/simd/blend.ts. A sex's classes are padded with zeros to `stride` bytes, a multiple of 16, but in `people`. */
import { double, int } from "./memory";

const GROUPS = 8;
const ELDERLY_GROUP = 6;
/** The table's rows, and the places of two signs among those that were read from the censuses. */
const SAME = 0;
const TYPICAL = 1;
const SAME_IN_TOWN = 2;
const TYPICAL_IN_TOWN = 3;
const SAME_ALONE = 4;
const AGE_CAME = 5;
const FIRST_SIGN = 6;
const TOWN = 4;
const ALONE = 8;

function float(array: usize, index: i32): f32 {
  return load<f32>(array + (index << 2));
}

function setFloat(array: usize, index: i32, value: f32): void {
  store<f32>(array + (index << 2), value);
}

/** `sum + four × factor`. */
function plus(sum: v128, four: v128, factor: v128): v128 {
  return f32x4.add(sum, f32x4.mul(four, factor));
}

/** `pushes` gets `Σ sign × its row of coefficients`, twenty classes at a time, so up to sixteen past a row's end. */
function sumPushes(signs: usize, count: i32, coefficients: usize, stride: i32, pushes: usize): void {
  for (let at = 0; at < stride; at += 80) {
    let first = f32x4.splat(0);
    let second = first;
    let third = first;
    let fourth = first;
    let fifth = first;
    for (let sign = signs, row = coefficients + at; sign < signs + (count << 2); sign += 4, row += stride) {
      const factor = v128.load32_splat(sign);
      first = plus(first, v128.load(row), factor);
      second = plus(second, v128.load(row, 16), factor);
      third = plus(third, v128.load(row, 32), factor);
      fourth = plus(fourth, v128.load(row, 48), factor);
      fifth = plus(fifth, v128.load(row, 64), factor);
    }
    v128.store(pushes + at, first);
    v128.store(pushes + at, second, 16);
    v128.store(pushes + at, third, 32);
    v128.store(pushes + at, fourth, 48);
    v128.store(pushes + at, fifth, 64);
  }
}

/** `room` holds five rows, of which the first is a mask of the real classes, then 32 numbers, and then one more row. */
export function moveResidents(
  count: i32,
  classes: i32,
  youngestMother: i32,
  pastMothers: i32,
  people: usize,
  zones: usize,
  shares: usize,
  knowns: usize,
  readSigns: usize,
  signsInRow: i32,
  arrivals: usize,
  perArrival: f32,
  rates: usize,
  groups: usize,
  table: usize,
  slack: f32,
  whollyOld: f32,
  typicalInReach: f32,
  floor: f32,
  room: usize,
): void {
  const stride = ((classes + 3) >> 2) << 4;
  const cohorts = room + stride;
  const sames = cohorts + 2 * stride;
  const signs = sames + 2 * stride;
  const pushes = signs + 128;
  for (let part = 0; part < count; part++) {
    const row = people + ((2 * part * classes) << 2);
    const ofCohort = rates + int(zones, part) * (6 * stride + 4 * GROUPS);
    const ofAge = ofCohort + 2 * stride;
    const structure = ofAge + 2 * stride;
    const groupShares = structure + 2 * stride;
    let mothers: f32 = 0;
    for (let age = youngestMother; age < pastMothers; age++) mothers += float(row, classes + age);
    for (let sex = 0; sex < 2; sex++) {
      const own = row + ((sex * classes) << 2);
      const first = sex * stride;
      for (let at = 0; at < stride; at += 16) {
        const mask = v128.load(room + at);
        let younger = v128.and(v128.load(own + at - 4), mask);
        if (at === 0) younger = f32x4.replace_lane(younger, 0, mothers);
        v128.store(cohorts + first + at, f32x4.mul(younger, v128.load(ofCohort + first + at)));
        v128.store(sames + first + at, f32x4.mul(v128.and(v128.load(own + at), mask), v128.load(ofAge + first + at)));
      }
      const open = classes - 1;
      setFloat(cohorts + first, open, (float(own, open - 1) + float(own, open)) * float(ofCohort + first, open));
    }

    let total: f32 = 0;
    for (let group = 0; group < GROUPS; group++) {
      let found: f32 = 0;
      for (let age = int(groups, group); age < int(groups, group + 1); age++)
        found += float(cohorts, age) + float(cohorts + stride, age);
      setFloat(signs, group, found);
      total += found;
    }
    let older: f32 = 0;
    for (let group = ELDERLY_GROUP; group < GROUPS; group++)
      older += float(signs, group) - total * float(groupShares, group);
    const everyone = f32x4.splat(total);
    const slacks = f32x4.splat(max<f32>(2 * slack * <f32>double(shares, part), f32.MIN_NORMAL_VALUE));
    for (let at = 0; at < 4 * GROUPS; at += 16) {
      const found = v128.load(signs + at);
      const usual = f32x4.mul(everyone, v128.load(groupShares + at));
      const gap = f32x4.sub(found, usual);
      v128.store(signs + at, f32x4.div(f32x4.add(gap, gap), f32x4.add(f32x4.add(found, usual), slacks)));
    }
    setFloat(signs, GROUPS, older > 0 ? min<f32>(older / total / whollyOld, 1) : 0);
    const known = float(knowns, part);
    for (let sign = 0; sign <= ALONE; sign++)
      setFloat(signs, GROUPS + 1 + sign, known * float(readSigns, part * signsInRow + sign));

    sumPushes(signs, GROUPS + 1 + ALONE, table + FIRST_SIGN * stride, stride, pushes);
    const town = f32x4.splat(float(signs, GROUPS + 1 + TOWN));
    const alone = f32x4.splat(float(signs, GROUPS + 1 + ALONE));
    for (let at = 0; at < stride; at += 16) {
      const terms = table + at;
      const toSame = plus(
        plus(v128.load(terms + SAME * stride), v128.load(terms + SAME_IN_TOWN * stride), town),
        v128.load(terms + SAME_ALONE * stride),
        alone,
      );
      const toTypical = plus(v128.load(terms + TYPICAL * stride), v128.load(terms + TYPICAL_IN_TOWN * stride), town);
      let push = v128.load(pushes + at);
      if (arrivals !== 0) {
        const came = f32x4.convert_i32x4_s(v128.load16x4_s(arrivals + ((part * classes) << 1) + (at >> 1)));
        push = plus(push, f32x4.mul(came, f32x4.splat(known * perArrival)), v128.load(terms + AGE_CAME * stride));
      }
      for (let sex = 0; sex < 2; sex++) {
        const first = sex * stride + at;
        const cohort = v128.load(cohorts + first);
        const gap = f32x4.sub(f32x4.mul(everyone, v128.load(structure + first)), cohort);
        const pulled = plus(plus(cohort, f32x4.sub(v128.load(sames + first), cohort), toSame), gap, toTypical);
        const next = plus(pulled, plus(cohort, gap, f32x4.splat(typicalInReach)), push);
        const target = row + ((sex * classes) << 2) + at;
        const bounded = f32x4.pmax(next, f32x4.mul(cohort, f32x4.splat(floor)));
        v128.store(target, v128.bitselect(bounded, v128.load(target), v128.load(room + at)));
      }
    }
  }
}
