import { defineCommand } from "../command.js";

export const command = defineCommand({
  summary: "Explore a stored result on a map in your browser",
  paths: { name: "RESULT.meshpop", least: 1, most: 1 },
  flags: {
    port: { kind: "integer", value: "PORT", help: "The port on 127.0.0.1; 0 is any free one (default 8410)" },
    noOpen: { kind: "switch", help: "Only print the address, and start no browser" },
  },
  example: "meshpop view hiroshima.meshpop",
  async run({ noOpen, ...options }, [result]) {
    const { view } = await import("../../jobs/view.js");
    const { url, warnings } = await view({ ...options, result, open: !noOpen });
    return { data: { url, warnings }, text: `The map is at ${url}\nPress Ctrl+C to stop.` };
  },
});
