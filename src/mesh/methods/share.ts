import type { Advance } from "./method.js";

/** Each cell keeps its share of its municipality's people of each sex and age: raking does all the work. */
export const advanceShare: Advance = () => {};
