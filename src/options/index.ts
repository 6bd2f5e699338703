import { CATCHMENT_OPTIONS } from "./catchment.js";
import { DOWNLOAD_OPTIONS } from "./download.js";
import { ESTIMATE_OPTIONS } from "./estimate.js";
import { EXPORT_OPTIONS } from "./export.js";
import { INDICATORS_OPTIONS } from "./indicators.js";
import { INSPECT_OPTIONS } from "./inspect.js";
import { MUNICIPAL_OPTIONS } from "./municipal.js";
import { PROJECT_OPTIONS } from "./project.js";
import { REPORT_OPTIONS } from "./report.js";
import { REVISE_OPTIONS } from "./revise.js";
import type { OptionTable } from "./table.js";
import { VALIDATE_OPTIONS } from "./validate.js";
import { VIEW_OPTIONS } from "./view.js";

/** In the order that the help lists them. */
export const OPTION_TABLES: readonly OptionTable[] = [
  PROJECT_OPTIONS,
  VALIDATE_OPTIONS,
  EXPORT_OPTIONS,
  CATCHMENT_OPTIONS,
  REPORT_OPTIONS,
  VIEW_OPTIONS,
  MUNICIPAL_OPTIONS,
  INDICATORS_OPTIONS,
  ESTIMATE_OPTIONS,
  REVISE_OPTIONS,
  INSPECT_OPTIONS,
  DOWNLOAD_OPTIONS,
];
