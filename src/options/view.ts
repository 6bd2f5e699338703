import { optionTable } from "./table.js";

export const VIEW_OPTIONS = optionTable({
  command: "view",
  summary: "help.view",
  paths: { name: "RESULT.meshpop", option: "result", least: 1, most: 1 },
  flags: {
    names: { kind: "path", value: "TABLE", help: "help.view.names" },
    gazetteer: { kind: "path", value: "FILE", help: "help.catchment.gazetteer" },
    port: { kind: "integer", value: "PORT", help: "help.view.port" },
    noOpen: { kind: "switch", help: "help.view.noOpen", only: "command" },
    open: { kind: "switch", help: "help.view.open", only: "library" },
  },
  example: `meshpop view hiroshima.meshpop`,
});
