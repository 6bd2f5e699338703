import { writeFileSync } from "node:fs";
import { refusal } from "../errors.js";
import { rounded } from "../numbers.js";
import { REPORT_OPTIONS } from "../options/report.js";

import { openStored } from "../read/stored/open.js";
import { readOutlines } from "../read/towns/outlines.js";
import { areaPages } from "../report/area/report.js";
import { studyArea } from "../report/area/study.js";
import { Atlas } from "../report/drawing/atlas.js";
import { withOutputs } from "../write/outputs.js";
import { type JobOptions, type JobSummary, type OutputOptions, runJob } from "./job.js";
import { districtsOf, filesOfOutlines } from "./output/districts.js";

export interface ReportOptions extends JobOptions, OutputOptions {
  /** A `.meshpop` file. */
  readonly result: string;
  /** `.html` files. */
  readonly out: readonly string[];
  /** Municipalities, designated cities or prefectures, by code or name. The default is the whole result. */
  readonly area?: string | readonly string[];
  /** Polygons of districts, in place of the result's own towns. Without `area`, the report is about them. */
  readonly townBoundaries?: readonly string[];
  /** Report on these districts alone, by name or code. */
  readonly district?: string | readonly string[];
  /** The scenario that the pages are of. The default is `trend`. */
  readonly scenario?: string;
  /** The last year, which the maps show. The default is the result's last. */
  readonly year?: number;
  /** In place of the title that names the area. */
  readonly title?: string;
}

export interface ReportSummary extends JobSummary {
  /** What the report is about. */
  readonly name: string;
  readonly scenario: string;
  /** Its people by year, with their 80% interval. */
  readonly years: readonly { year: number; total: number; totalLow: number; totalHigh: number }[];
  /** The rows of its district table. */
  readonly districts: number;
  readonly outputs: readonly string[];
}

/** Writes a report on a municipality or a set of districts, as one HTML file that prints on A4. */
export function report(options: ReportOptions): Promise<ReportSummary> {
  return runJob(REPORT_OPTIONS, options, async ({ say, warn, warned }) => {
    const { out, force, area = [], district = [], townBoundaries = [], scenario, year, title } = options;
    if (out.length === 0) throw refusal("output.nothingToWrite");
    const polygons = townBoundaries.length > 0 ? await filesOfOutlines(townBoundaries) : [];
    const inputs = [options.result, ...polygons];
    return withOutputs(out, { extensions: [".html"], force, inputs }, async (outputs) => {
      const result = openStored(options.result);
      try {
        const outlines = polygons.length > 0 ? await readOutlines(townBoundaries, warn) : undefined;
        // Districts need not fill their municipality here: the table says how many people they leave out.
        const districts = outlines && districtsOf(result, outlines, () => {});
        const query = { areas: [area].flat(), towns: [district].flat(), districts, scenario, year };
        const study = studyArea(new Atlas(result, say), query, warn);
        const page = areaPages(study, warned, title);
        for (const { draft } of outputs) writeFileSync(draft, page);
        const years = study.course.map(({ year, people: { total, low, high } }) => ({
          year,
          total: rounded(total),
          totalLow: rounded(low),
          totalHigh: rounded(high),
        }));
        return {
          name: say(study.name),
          scenario: study.scenario,
          years,
          districts: study.division.list.length,
          outputs: out,
        };
      } finally {
        result.close();
      }
    });
  });
}
