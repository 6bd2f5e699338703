/**
 * Written by scripts/fit/households.ts, from censuses outside the prefectures 14, 19, 22, 34.
 * `rates` are households for each person, by five-year class from 0–4 up; the last holds for all who are older.
 * `trend` is the log of how much households outgrew their heads in five years, as they became smaller.
 */
export const HEADSHIP = {
  all: {
    rates: [0, 0, 0, 0, 0.539],
    trend: 0.0317,
  },
  single: {
    rates: [0, 0, 0, 0.182],
    trend: 0.1191,
  },
  elderlySingle: {
    rates: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.196],
    trend: 0.0762,
  },
  elderlyCouple: {
    rates: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.17],
    trend: 0.0449,
  },
  withSmallChild: {
    rates: [0.685, 0.176, 0],
    trend: 0,
  },
};
