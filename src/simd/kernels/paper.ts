/** See src/simd/paper.ts. */

/** A cohort times its ratio; or, where that has a minus sign, plus what follows the sign. */
function changed(cohorts: v128, ratios: v128): v128 {
  return v128.bitselect(f32x4.sub(cohorts, ratios), f32x4.mul(cohorts, ratios), i32x4.shr_s(ratios, 31));
}

function changedOne(cohort: f64, ratio: f32): f32 {
  return <f32>select<f64>(cohort - ratio, cohort * ratio, reinterpret<i32>(ratio) < 0);
}

export function applyRatios(
  people: usize,
  ratios: usize,
  count: i32,
  classes: i32,
  youngestMother: i32,
  pastMothers: i32,
): void {
  const sexBytes = classes << 2;
  const toRatios = ratios - people;
  for (let row = people; row < people + 2 * count * sexBytes; row += 2 * sexBytes) {
    for (let youngest = row; youngest < row + 2 * sexBytes; youngest += sexBytes) {
      // From the oldest down, so that each class is read before it is written. The open class keeps its own people.
      let at = youngest + sexBytes - 4;
      store<f32>(at, changedOne(<f64>load<f32>(at) + load<f32>(at - 4), load<f32>(at + toRatios)));
      for (; at > youngest + 16; at -= 16)
        v128.store(at - 16, changed(v128.load(at - 20), v128.load(at - 16 + toRatios)));
      for (; at > youngest + 4; at -= 4)
        store<f32>(at - 4, changedOne(load<f32>(at - 8), load<f32>(at - 4 + toRatios)));
    }
    let women: f64 = 0;
    for (let age = youngestMother; age < pastMothers; age++) women += load<f32>(row + sexBytes + (age << 2));
    for (let children = row; children < row + 2 * sexBytes; children += sexBytes) {
      const ratio = load<f32>(children + toRatios);
      store<f32>(children, select<f32>(load<f32>(children), <f32>(women * ratio), reinterpret<i32>(ratio) < 0));
    }
  }
}

export function findRatios(
  ratios: usize,
  base: usize,
  earlier: usize,
  later: usize,
  classes: i32,
  youngestMother: i32,
  pastMothers: i32,
): void {
  let women: f64 = 0;
  for (let age = youngestMother; age < pastMothers; age++) women += load<f64>(later + ((classes + age) << 3));
  for (let first = 0; first < 2 * classes; first += classes) {
    const open = first + classes - 1;
    // A last pair reaches the open class, which is then put right.
    for (let at = first + 1; at < open; at += 2) {
      const cohorts = v128.load(earlier + ((at - 1) << 3));
      const hasBase = f64x2.gt(cohorts, f64x2.splat(0));
      const own = f64x2.neg(f64x2.promote_low_f32x4(v128.load64_zero(base + (at << 2))));
      const two = v128.bitselect(f64x2.div(v128.load(later + (at << 3)), cohorts), own, hasBase);
      v128.store64_lane(ratios + (at << 2), f32x4.demote_f64x2_zero(two), 0);
    }
    putRatio(ratios, base, later, open, load<f64>(earlier + ((open - 1) << 3)) + load<f64>(earlier + (open << 3)));
    putRatio(ratios, base, later, first, women);
  }
}

function putRatio(ratios: usize, base: usize, later: usize, at: i32, cohort: f64): void {
  store<f32>(
    ratios + (at << 2),
    select<f32>(<f32>(load<f64>(later + (at << 3)) / cohort), -load<f32>(base + (at << 2)), cohort > 0),
  );
}
