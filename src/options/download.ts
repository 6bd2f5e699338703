import { optionTable } from "./table.js";

export const DOWNLOAD_OPTIONS = optionTable({
  command: "download",
  summary: "help.download",
  flags: {
    prefecture: {
      kind: "text",
      value: "NAME,…",
      many: "list",
      required: true,
      help: "help.download.prefecture",
      also: "number",
    },
    out: { kind: "path", value: "FOLDER", help: "help.download.out" },
    size: { kind: ["1km", "500m", "250m", "125m"], help: "help.download.size" },
    by: { kind: ["prefecture", "square"], help: "help.download.by" },
    with: { kind: ["towns", "gazetteer"], value: "towns,gazetteer", many: "list", help: "help.download.with" },
    mirror: { kind: "text", value: "URL", help: "help.download.mirror" },
    pause: { kind: "number", value: "SECONDS", help: "help.download.pause" },
    timeout: { kind: "number", value: "SECONDS", help: "help.download.timeout" },
    force: { kind: "switch", help: "help.download.force" },
  },
  example: `meshpop download --prefecture 広島県 --out hiroshima
meshpop project --config hiroshima/meshpop.json`,
});
