/** The flags of the commands that start from municipal tables. */
export const MUNICIPAL_INPUT_FLAGS = {
  mergers: { kind: "path", help: "help.municipal.mergers" },
  level: { kind: ["city", "ward"], help: "help.municipal.level" },
  scope: { kind: ["all", "japanese"], help: "help.municipal.scope" },
  foreign: { kind: "path", many: "repeat", help: "help.municipal.foreign" },
  births: { kind: "path", help: "help.municipal.births" },
} as const;

export const MORTALITY_FLAG = { kind: ["improving", "fixed"], help: "help.municipal.mortality" } as const;

export const SCENARIOS_FLAG = { kind: "path", value: "FILE", help: "help.scenarios" } as const;
