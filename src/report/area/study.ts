/** All the numbers of an area report. */
import type { Warn } from "../../errors.js";
import { checkYear, chosenScenarios } from "../../result/labels.js";
import { TREND } from "../../result/result.js";
import type { Alternative } from "../charts.js";
import type { Atlas } from "../drawing/atlas.js";
import { type Course, coursesOf } from "../figures.js";
import { type Choice, type Subject, subjectOf } from "./subject.js";

export interface AreaQuery extends Choice {
  /** The one that the pages are of. The others stand beside it on the first. The default is the trend. */
  readonly scenario?: string;
  /** The last year, which the maps show. The default is the result's last. */
  readonly year?: number;
}

export interface AreaStudy extends Subject {
  readonly atlas: Atlas;
  readonly scenario: string;
  readonly course: Course;
  /** Every scenario, that one first. */
  readonly alternatives: readonly Alternative[];
}

export function studyArea(atlas: Atlas, query: AreaQuery, warn: Warn): AreaStudy {
  const { result } = atlas;
  const { scenario = TREND, year = Math.max(...result.info.years) } = query;
  chosenScenarios(result, { scenario }, result.source.file);
  checkYear(result.info, year, result.source.file);
  const years = [...result.info.years.filter((each) => each < year), year];
  const subject = subjectOf(result, query, warn);
  const alternatives = [...new Set([scenario, ...result.scenarios])].map((each) => ({
    scenario: each,
    course: coursesOf(result, subject.members, years, each)[0],
  }));
  return { ...subject, atlas, scenario, course: alternatives[0].course, alternatives };
}
