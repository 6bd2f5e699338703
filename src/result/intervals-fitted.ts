/** Written by scripts/fit/blend.ts. `Calibration` in intervals.ts explains the fields. */
export const CALIBRATION = {
  sizeOffset: 2.5,
  sizePower: 0.682,
  horizonPower: 0.641,
  coarser: 0.886,
  split: 1.724,
  splitPower: 0.833,
  householdScale: 0.626,
  emptying: [0.883, -1.601, -1.703, 0.379],
  byMethod: {
    blend: { scale: 0.925, dependence: 0 },
    paper: { scale: 0.996, dependence: 0 },
    cohort: { scale: 0.969, dependence: 0.05 },
    share: { scale: 1.083, dependence: 0.16 },
    blendAlone: { scale: 0.954, dependence: 0.16 },
  },
};
