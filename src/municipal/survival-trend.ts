/** Men, then women. Written by scripts/fit/survival.ts from the censuses of 1980 to 2015. */
export const SURVIVAL_TREND = [
  { level: -3.52461, slope: 0.10589, fall: 0.01344, fallSlope: 0.00031, slowing: 0.02105 },
  { level: -4.32822, slope: 0.11875, fall: 0.01659, fallSlope: 0.00018, slowing: 0.03138 },
] as const;
