import { grouped } from "../../errors.js";
import { defineCommand } from "../command.js";

export const command = defineCommand({
  summary: "Fetch the census meshes, boundaries and IPSS table of some prefectures",
  flags: {
    prefecture: { kind: "text", value: "NAME,…", many: "list", required: true, help: "Names or codes, or all" },
    out: { kind: "path", value: "FOLDER", help: "The folder to fill (default meshpop-data)" },
    size: { kind: ["500m", "250m"], help: "The cells' side (default 500m)" },
    by: { kind: ["prefecture", "square"], help: "How the mesh tables are cut (default prefecture)" },
    mirror: { kind: "text", value: "URL", help: "Ask this server in place of the publishers'" },
    pause: { kind: "number", value: "SECONDS", help: "The wait between requests (default 2)" },
    timeout: { kind: "number", value: "SECONDS", help: "The silence after which a request fails (default 120)" },
    force: { kind: "switch", help: "Replace a settings file that has been edited" },
  },
  example: `meshpop download --prefecture 広島県 --out hiroshima
meshpop project --config hiroshima/meshpop.json`,
  async run(options) {
    const { download } = await import("../../jobs/download.js");
    const data = await download(options);
    const fetched = data.files.filter((file) => file.fetched);
    const megabytes = fetched.reduce((total, { bytes }) => total + bytes, 0) / 1e6;
    const settings = /\s/.test(data.settings) ? `"${data.settings}"` : data.settings;
    const text = `Files fetched: ${fetched.length} (${grouped(megabytes, 1)} MB). There already: ${data.files.length - fetched.length}.
The credits to give are in ${data.credits}.
Next: meshpop project --config ${settings}`;
    return { data, text };
  },
});
