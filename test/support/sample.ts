import { sample } from "./files.js";

/** The synthetic sample's inputs, as library options. Its censuses are of 1995, 2000 and 2005. */
export function sampleOptions(years = [2000, 2005]) {
  return {
    mesh: years.map((year) => `${year}=${sample("mesh", String(year))}`),
    boundaries: [sample("mesh", "N03-synthetic.zip")],
    municipal: [sample("mesh", "municipal-synthetic.csv")],
  };
}

/** The same as command line flags. */
export function sampleFlags(years = [2000, 2005]) {
  return Object.entries(sampleOptions(years)).flatMap(([flag, values]) =>
    values.flatMap((value) => [`--${flag}`, value]),
  );
}
