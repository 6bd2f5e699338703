import { join } from "node:path";
import { findInputs } from "../../src/jobs/mesh/inputs.js";
import { type BackTest, backTest } from "../../src/jobs/validate/back-test.js";
import { type BackTestOptions, planOf } from "../../src/jobs/validate/options.js";

/** Where each real region lies in the data folder. docs/accuracy.md says what the files are. */
const REGIONS = {
  Hiroshima: { folder: "hiroshima-500m", boundaries: "N03_34.zip" },
  Fuji: { folder: "fuji-1km", boundaries: "N03_fuji.zip" },
};
export type RegionName = keyof typeof REGIONS;
export const REGION_NAMES = Object.keys(REGIONS) as RegionName[];

export async function backTestRegion(
  data: string,
  name: RegionName,
  settings: Partial<BackTestOptions> = {},
  years = [2010, 2015, 2020],
): Promise<BackTest> {
  const { folder, boundaries } = REGIONS[name];
  const files = {
    mesh: years.map((year) => `${year}=${join(data, folder, String(year))}`),
    boundaries: [join(data, folder, boundaries)],
    municipal: [join(data, "municipal-2010-2020.csv")],
  };
  const options = { ...files, ...settings };
  return backTest(await findInputs(files), planOf(options), options, () => {});
}
