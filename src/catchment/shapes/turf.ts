import { createRequire } from "node:module";

/** All of turf takes 0.4 s to load, so that waits for a shape that needs it. */
export const turf = (): typeof import("@turf/turf") => createRequire(import.meta.url)("@turf/turf");
