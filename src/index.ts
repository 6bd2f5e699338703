export { InputError, type Place } from "./errors.js";
export type { JobOptions, OutputOptions } from "./jobs/job.js";
export { type ProjectOptions, type ProjectSummary, project } from "./jobs/project.js";
