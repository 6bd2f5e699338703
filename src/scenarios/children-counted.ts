/** Children under five for each that the published fertility rate implies. Written by scripts/fit/survival.ts from 2015. */
export const CHILDREN_COUNTED = 0.94;
