/** The real censuses that the method is fitted and scored on. docs/accuracy.md says what the files are. */
import { join } from "node:path";
import { findInputs, type Inputs, loadInputs } from "../../src/jobs/mesh/inputs.js";
import type { MeshCensus } from "../../src/read/mesh/censuses.js";
import type { Pool } from "../../workers/pool.js";
import { naraIn2015, within } from "./nara.js";

export const REGION_NAMES = ["Hiroshima", "Fuji", "Nara", "Yokohama"] as const;
export type RegionName = (typeof REGION_NAMES)[number];

export interface RealData extends Record<RegionName, Inputs> {
  /** The five-year ages of 2020 at 500 m, around the first three. */
  readonly ages2020: MeshCensus;
}

export const FILES = {
  japan: "more-data/japan-500m/2020.zip",
  japanBoundaries: "more-data/japan-500m/N03_japan.zip",
  municipal: "data/municipal-2010-2020.csv",
  mlit: "more-data/mlit/mlit-2018-prefectures-22-47.zip",
  mlitNara: "more-data/mlit/500m_mesh_suikei_2018_shape_29.zip",
  ipss2018: "more-data/series/ipss-2018-by-sex.csv",
  censuses: "more-data/series/census-1980-2015.zip",
};

/** The first-level squares that hold Hiroshima, Fuji and Nara. */
const SQUARES = /(51|52)3[23]|5[23]38|5[0-2]3[56]/;

export const quiet = (): void => {};

/** The options that name a region's files. */
export function filesOf(
  data: string,
  name: Exclude<RegionName, "Nara">,
): { mesh: string[]; boundaries: string[]; municipal: string[] } {
  if (name === "Yokohama") {
    const file = (own: string): string => join(data, "more-data/yokohama/cells", own);
    const mesh = [2000, 2005, 2010, 2015, 2020].map((year) => `${year}=${file(`${year}.csv`)}`);
    return { mesh, boundaries: [file("zones.geojson")], municipal: [file("municipal.csv")] };
  }
  const [folder, boundaries] = name === "Fuji" ? ["fuji-1km", "N03_fuji.zip"] : ["hiroshima-500m", "N03_34.zip"];
  return {
    mesh: [2010, 2015, 2020].map((year) => `${year}=${join(data, "data", folder, String(year))}`),
    boundaries: [join(data, "data", folder, boundaries)],
    municipal: [join(data, FILES.municipal)],
  };
}

export async function loadRealData(data: string, pool: Pool): Promise<RealData> {
  const load = async (name: Exclude<RegionName, "Nara">): Promise<Inputs> =>
    loadInputs(await findInputs(filesOf(data, name)), filesOf(data, name), pool, quiet);
  const options = {
    mesh: [`2020=${join(data, FILES.japan)}`],
    boundaries: [join(data, FILES.japanBoundaries)],
    municipal: [join(data, FILES.municipal)],
  };
  const found = await findInputs(options);
  const meshes = found.meshes.filter(({ source }) => SQUARES.test(source.name));
  const japan = await loadInputs({ ...found, meshes }, options, pool, quiet);
  const [ages2020] = japan.censuses;
  const nara = await naraIn2015(join(data, FILES.mlitNara), (await japan.municipal).tables, ages2020);
  const Nara = {
    ...japan,
    censuses: [nara, within(ages2020, nara.keys)],
    shards: japan.shards.map((shard) => ({
      ...shard,
      owners: shard.owners?.map((owner) => (owner.code.startsWith("29") ? owner : { ...owner, code: "" })),
    })),
  };
  return {
    Hiroshima: await load("Hiroshima"),
    Fuji: await load("Fuji"),
    Nara,
    Yokohama: await load("Yokohama"),
    ages2020,
  };
}
