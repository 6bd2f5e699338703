/// <reference types="node" preserve="true" />
export { InputError, type Place } from "./errors.js";
export { type CatchmentOptions, type CatchmentSummary, catchment } from "./jobs/catchment.js";
export { type DownloadOptions, type DownloadSummary, download } from "./jobs/download.js";
export { type EstimateOptions, type EstimateSummary, estimate } from "./jobs/estimate.js";
export { type ExportOptions, type ExportSummary, exportResult } from "./jobs/export.js";
export { type IndicatorsOptions, type IndicatorsSummary, indicators } from "./jobs/indicators.js";
export { type InspectOptions, type InspectSummary, inspect } from "./jobs/inspect.js";
export { type MunicipalOptions, type MunicipalSummary, municipal } from "./jobs/municipal.js";
export { openResult, type ResultCell, type ResultFile, type ResultHouseholds } from "./jobs/open-result.js";
export { type ProjectOptions, type ProjectSummary, project } from "./jobs/project.js";
export { type ReportOptions, type ReportSummary, report } from "./jobs/report.js";
export { type ReviseOptions, type ReviseSummary, revise } from "./jobs/revise.js";
export { type ValidateOptions, type ValidateSummary, validate } from "./jobs/validate.js";
export { type Viewer, type ViewOptions, view } from "./jobs/view.js";
export type { ScenarioNote } from "./scenarios/scenario.js";
export type { Provenance, StoredInput } from "./stored/layout.js";
export type { CatchmentRow } from "./write/catchment/rows.js";
