/** The flags that `project` and `validate` share. */
export const MESH_FLAGS = {
  mesh: {
    kind: "path",
    value: "[YEAR=]PATH",
    many: "repeat",
    required: true,
    help: "Census mesh tables: a file, zip, folder or glob",
  },
  boundaries: { kind: "path", many: "repeat", help: "Municipal boundaries: N03 as zip, Shapefile or GeoJSON" },
  municipal: { kind: "path", value: "[YEAR=]PATH", many: "repeat", help: "Municipal totals by sex and age" },
  mergers: { kind: "path", help: "A from,to table of municipal codes that changed" },
  level: { kind: ["ward", "city"], help: "Rake designated cities by ward (default) or as a whole" },
  weights: { kind: ["area", "census"], help: "How border cells divide (default: census for blend, else area)" },
  window: { kind: "integer", value: "CELLS", help: "The odd side of the neighbourhood (default 9)" },
  mothers: { kind: "text", value: "AGES", help: "The ages of the women who bear the children (default 15-49)" },
  threads: {
    kind: "integer",
    value: "COUNT",
    help: "Threads to work on (default: one a core, or just one for a small job)",
  },
} as const;
