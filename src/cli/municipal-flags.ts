/** The flags of the commands that start from municipal tables. */
export const MUNICIPAL_PATHS = { name: "[YEAR=]TABLE…", least: 1, most: Infinity };

export const MUNICIPAL_INPUT_FLAGS = {
  mergers: { kind: "path", help: "A from,to table of municipal codes that changed" },
  level: { kind: ["city", "ward"], help: "Whole designated cities (default), or their wards" },
  scope: { kind: ["all", "japanese"], help: "Whom to count, where a table has both" },
  foreign: { kind: "path", many: "repeat", help: "Foreign residents, to add to tables of Japanese nationals" },
  births: { kind: "path", help: "Births by year and mother's age" },
} as const;
