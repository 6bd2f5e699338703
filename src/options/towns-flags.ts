/** The flags for 町丁・字. `export` takes only the boundaries. */
export const TOWN_FLAGS = {
  towns: { kind: "path", value: "[YEAR=]PATH", many: "repeat", help: "help.towns.towns" },
  townBoundaries: { kind: "path", many: "repeat", help: "help.towns.boundaries" },
  townLinks: { kind: "path", value: "FILE", help: "help.towns.links" },
  townReport: { kind: "path", value: "FILE", help: "help.towns.report" },
} as const;
