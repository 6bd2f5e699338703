/** The reports and the picture, from the stored synthetic nation. */
import { writeFileSync } from "node:fs";
import { cleanUp, inTurns, type Job, meshpop } from "./measure.js";
import { drawSites, storedNation } from "./stored.js";
import type { Workbench } from "./workbench.js";

export function reports(bench: Workbench): void {
  const result = storedNation(bench);
  const places = drawSites(result);
  const job = (name: string, file: string, ...args: string[]): Job => ({
    name,
    command: meshpop(...args, "--out", bench.file(file)),
    outputs: [bench.file(file)],
  });
  const ofSites = (count: number): Job => {
    const sites = bench.file(`report-sites-${count}.csv`);
    writeFileSync(
      sites,
      ["name,lat,lon", ...places.slice(0, count).map((place, at) => `site ${at},${place}`)].join("\n"),
    );
    return job(
      `report of ${count} sites, 3 radii`,
      "sites.html",
      "catchment",
      result,
      "--sites",
      sites,
      "--radius",
      "500m,1km,3km",
    );
  };
  const jobs = [
    ofSites(30),
    ofSites(300),
    job("report of one prefecture", "area.html", "report", result, "--area", "34"),
    job("picture of the nation", "nation.png", "export", result),
  ];
  inTurns(jobs, bench.runs);
  cleanUp(jobs);
}
