import { DOWNLOAD_OPTIONS } from "../../options/download.js";
import { defineCommand } from "../command.js";

export const command = defineCommand({
  ...DOWNLOAD_OPTIONS,
  async run(options, _paths, say) {
    const { download } = await import("../../jobs/download.js");
    const data = await download(options);
    const fetched = data.files.filter((file) => file.fetched);
    const megabytes = fetched.reduce((total, { bytes }) => total + bytes, 0) / 1e6;
    const settings = /[^\p{L}\p{N}_./\\:-]/u.test(data.settings) ? `"${data.settings}"` : data.settings;
    const kept = data.files.length - fetched.length;
    const text = say("download.summary", { fetched: fetched.length, megabytes, kept, credits: data.credits, settings });
    return { data, text };
  },
});
