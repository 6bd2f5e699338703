import { errorModelOf } from "../../../result/intervals.js";
import { LEARNS_NOTHING, type Method } from "../method.js";

/** Each cell keeps its share of its municipality's people of each sex and age: raking does all the work. */
export const share: Method<void, void> = {
  needs: { censuses: 1, zones: false, base: "completed" },
  ...LEARNS_NOTHING,
  advance: () => {},
  errorModel: () => errorModelOf("share", 1),
};
