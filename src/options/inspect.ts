import { optionTable } from "./table.js";

export const INSPECT_OPTIONS = optionTable({
  command: "inspect",
  summary: "help.inspect",
  paths: { name: "[YEAR=]PATH…", option: "paths", least: 0, most: Infinity },
  flags: {
    mesh: { kind: "path", many: "repeat", help: "help.inspect.more", only: "command" },
    boundaries: { kind: "path", many: "repeat", help: "help.inspect.more", only: "command" },
    municipal: { kind: "path", many: "repeat", help: "help.inspect.more", only: "command" },
    mergers: { kind: "path", many: "repeat", help: "help.inspect.more", only: "command" },
  },
  example: `meshpop inspect 2000=data-samples/mesh/2000 2005=data-samples/mesh/2005 data-samples/mesh/N03-synthetic.zip`,
});
