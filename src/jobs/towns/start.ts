/** The study that a projection with towns starts from. */
import type { Warn } from "../../errors.js";
import type { PreparedStudy } from "../../mesh/base/prepare.js";
import type { Region } from "../../mesh/region.js";
import { message } from "../../messages/message.js";
import { accountOf, type TownSummary } from "../../towns/account.js";
import { type AloneRequest, commonYears, studyOfTowns } from "../../towns/alone.js";
import { dividedByTowns } from "../../towns/beside.js";
import type { TownZones } from "../../towns/division.js";
import type { Outline } from "../../towns/outline.js";
import { withRegisterTotals } from "../../towns/register-totals.js";
import { type Adjust, type Plan, townUpdater } from "../../towns/update.js";
import type { MunicipalInputs } from "../mesh/municipal-task.js";
import type { Towns } from "./load.js";

export interface Start {
  readonly region: Region;
  readonly prepared: PreparedStudy;
  /** The result's zones and parts, where they are towns. */
  readonly towns?: TownZones;
  /** The districts that the result is to be shared among. */
  readonly outlines?: readonly Outline[];
  readonly summary?: TownSummary;
  /** Makes the step that brings the towns up to date. */
  readonly updater?: (plan: Plan) => Adjust;
}

/** The newest year that every municipality has. */
export function baseYearOf({ histories }: Towns, warn: Warn): number {
  const years = commonYears(histories);
  const baseYear = years[years.length - 1];
  if (histories.some((history) => history.years.some(({ year }) => year > baseYear)))
    warn(message("towns.newerUnused", { year: baseYear }));
  if (years.length > 1 && !years.includes(baseYear - 5)) warn(message("towns.noEarlier", { year: baseYear }));
  return baseYear;
}

export function startFromTowns(
  { histories }: Towns,
  { tables, mergers, warnings }: MunicipalInputs,
  request: Omit<AloneRequest, "tables" | "mergers">,
  warn: Warn,
): Start {
  for (const warning of warnings) warn(warning);
  const { region, prepared, towns, used } = studyOfTowns(histories, { ...request, tables, mergers }, warn);
  return {
    region,
    prepared,
    towns,
    outlines: histories.flatMap(({ outlines }) => outlines),
    summary: accountOf(used, true, warn),
  };
}

export function startBesideMesh({ histories, outlines }: Towns, { region, prepared }: Start, warn: Warn): Start {
  if (histories.length === 0) return { region, prepared, outlines };
  const { used, parts, ...start } = dividedByTowns(histories, region, prepared, warn);
  const [kept, { study }] = [[...used.keys()], start.prepared];
  return {
    ...start,
    region: withRegisterTotals(region, kept, study),
    outlines,
    summary: accountOf(used, false, warn),
    updater: (plan) => townUpdater(kept, parts, study, plan),
  };
}
