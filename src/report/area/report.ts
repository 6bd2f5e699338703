/** The report on a municipality or a set of districts, with what a 立地適正化計画 needs. */
import type { Warn } from "../../errors.js";
import type { Message, Say } from "../../messages/message.js";
import type { StoredResult } from "../../read/stored/open.js";
import { Atlas } from "../drawing/atlas.js";
import { reportOf } from "../sheets.js";
import { districtSheet } from "./district-sheet.js";
import { mapSheets } from "./map-sheets.js";
import { type AreaQuery, type AreaStudy, studyArea } from "./study.js";
import { agesSheet, trendSheet } from "./trend-sheets.js";

/** The whole HTML file. */
export function areaPages(study: AreaStudy, warnings: readonly Message[], ownTitle?: string): string {
  const { say } = study.atlas;
  const title = ownTitle || say("report.area.title", { name: study.name });
  const first = trendSheet(
    study,
    title,
    warnings.map((warning) => say(warning)),
  );
  return reportOf(study.atlas, title, study.scenario, [
    first,
    agesSheet(study),
    ...mapSheets(study),
    districtSheet(study),
  ]);
}

export function areaReport(result: StoredResult, query: AreaQuery, { say }: { say: Say }): string {
  const warnings: Message[] = [];
  const warn: Warn = (told) => warnings.push(told as Message);
  return areaPages(studyArea(new Atlas(result, say), query, warn), warnings);
}
