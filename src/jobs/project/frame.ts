/** A projection in the result's terms: its labels, and each outcome's rows. */

import { columnOfKind } from "../../households/kinds.js";
import { METHODS } from "../../mesh/methods/index.js";
import type { Outcome, Run } from "../../mesh/outcomes.js";
import { householdErrorModel } from "../../result/intervals.js";
import { HOUSEHOLDS, householdsQuantity, PEOPLE, peopleQuantity } from "../../result/quantity.js";
import { TREND } from "../../result/result.js";
import type { ResultFrame } from "../../write/spool.js";
import type { ProjectedRows } from "../output/sink.js";
import type { Start } from "../towns/start.js";

export function frameOf(
  { prepared: { study, censuses }, towns }: Pick<Start, "prepared" | "towns">,
  { method, scenarios }: Pick<Run, "method" | "scenarios">,
  years: readonly number[],
): ResultFrame {
  const { grid, baseYear, classes, imputed, land, zoneErrors, households } = study;
  const info = {
    method,
    baseYear,
    years,
    classes,
    modelledAges: censuses[censuses.length - 1].modelledAges,
    publishedAges: study.base.starts.map((start) => 5 * start),
    zones: (towns ?? study).zones.map(({ cut: _, ...zone }) => zone),
    errorModel: METHODS[method].errorModel(study),
  };
  const ofHouseholds = households && {
    ...householdsQuantity(householdErrorModel(info.errorModel)),
    columns: households.kinds.map(columnOfKind),
  };
  return {
    info,
    grid,
    facts: { imputed, land, zoneErrors, zones: (towns ?? study.weights).byCell },
    quantities: [peopleQuantity(info), ...(ofHouseholds ? [ofHouseholds] : [])],
    scenarios: [TREND, ...scenarios.map(({ name }) => name)],
  };
}

export function rowsOfOutcome({ scenario, year, layout: { by }, people, households }: Outcome): ProjectedRows {
  return {
    scenario,
    year,
    rows: { [PEOPLE]: { by, values: people }, ...(households && { [HOUSEHOLDS]: { by, values: households } }) },
  };
}
