import { CATCHMENT } from "./catchment.js";
import { COMMAND } from "./command.js";
import { DOWNLOAD } from "./download.js";
import { ERRORS } from "./errors.js";
import { ESTIMATE } from "./estimate.js";
import { INDICATORS } from "./indicators.js";
import { INSPECT } from "./inspect.js";
import { METHODS } from "./methods.js";
import { MUNICIPAL } from "./municipal.js";
import { OPTIONS } from "./options.js";
import { PLACES } from "./places.js";
import { PROJECT } from "./project.js";
import { REPORT } from "./report.js";
import { RESULT } from "./result.js";
import { REVISE } from "./revise.js";
import { TABLES } from "./tables.js";
import { TOWNS } from "./towns.js";
import { VALIDATE } from "./validate.js";
import { VIEW } from "./view.js";

export const JAPANESE = {
  ...CATCHMENT,
  ...COMMAND,
  ...DOWNLOAD,
  ...ERRORS,
  ...ESTIMATE,
  ...INDICATORS,
  ...INSPECT,
  ...METHODS,
  ...MUNICIPAL,
  ...OPTIONS,
  ...PLACES,
  ...PROJECT,
  ...REPORT,
  ...RESULT,
  ...REVISE,
  ...TABLES,
  ...TOWNS,
  ...VALIDATE,
  ...VIEW,
};
