import { MORTALITY_FLAG } from "./municipal-input-flags.js";
import { THREADS_FLAG } from "./table.js";

/** The flags that `project` and `validate` share. */
export const MESH_FLAGS = {
  mesh: { kind: "path", value: "[YEAR=]PATH", many: "repeat", help: "help.mesh.mesh" },
  boundaries: { kind: "path", many: "repeat", help: "help.mesh.boundaries" },
  municipal: { kind: "path", value: "[YEAR=]PATH", many: "repeat", help: "help.mesh.municipal" },
  mergers: { kind: "path", help: "help.mesh.mergers" },
  level: { kind: ["ward", "city"], help: "help.mesh.level" },
  weights: { kind: ["area", "census"], help: "help.mesh.weights" },
  window: { kind: "integer", value: "CELLS", help: "help.mesh.window" },
  mothers: { kind: "text", value: "AGES", help: "help.mesh.mothers" },
  mortality: MORTALITY_FLAG,
  threads: THREADS_FLAG,
} as const;
