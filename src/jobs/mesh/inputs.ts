/** Finds a mesh job's files, and loads them in the pool. */

import { resolve } from "node:path";
import type { Pool } from "../../../workers/pool.js";
import { refusal, type Warn } from "../../errors.js";
import { message, speaker } from "../../messages/message.js";
import { type BoundaryFile, findLayers, sourcesOfLayer } from "../../read/boundaries/layers.js";
import { isTokyoDatum } from "../../read/boundaries/projection.js";
import type { Shard } from "../../read/boundaries/shard.js";
import { splitYear } from "../../read/files.js";
import { groupCensuses, type MeshCensus } from "../../read/mesh/censuses.js";
import { TABLE_EXTENSIONS } from "../../read/sheets.js";
import { findSources, type Source } from "../../read/source.js";
import { languageOf } from "../job.js";
import type { MunicipalInputs } from "./municipal-task.js";
import type { MeshOptions } from "./options.js";

export interface InputFile {
  readonly role: "mesh" | "boundaries" | "municipal" | "mergers" | "developments" | "scenarios";
  readonly path: string;
  /** The year that the user gave for it. */
  readonly year?: number;
}

export interface FoundInputs {
  readonly meshes: readonly { readonly year?: number; readonly source: Source }[];
  readonly layers: readonly BoundaryFile[];
  /** Every file on disk that the job reads. */
  readonly files: readonly InputFile[];
  /** True if starting workers would take longer than they save. */
  readonly isSmall: boolean;
}

export interface Inputs {
  /** Earliest first. */
  readonly censuses: readonly MeshCensus[];
  readonly shards: readonly Shard[];
  /** Still loading, so that it fills the gaps between other tasks. */
  readonly municipal: Promise<MunicipalInputs>;
}

/** Unpacked. A prefecture has about 4 MB, and Japan 130 MB. */
const SMALL_MESH_BYTES = 15_000_000;

const pathOf = (source: Source): string => source.entry?.archive ?? source.name;

async function findDated(inputs: readonly string[]): Promise<FoundInputs["meshes"]> {
  const found = new Map<string, FoundInputs["meshes"][number]>();
  for (const { year, path } of inputs.map(splitYear)) {
    for (const source of await findSources(path, TABLE_EXTENSIONS)) {
      found.set([resolve(pathOf(source)), source.entry?.name, year].join("\n"), { year, source });
    }
  }
  return [...found].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, each]) => each);
}

export async function findInputs({
  mesh = [],
  towns = [],
  boundaries = [],
  municipal = [],
  mergers,
  developments,
  scenarios,
}: MeshOptions & { developments?: string; scenarios?: string }): Promise<FoundInputs> {
  if (mesh.length + towns.length === 0) throw refusal("project.noMesh");
  const meshes = await findDated(mesh);
  const layers = await findLayers(boundaries);
  const listed = (role: InputFile["role"], sources: FoundInputs["meshes"]): InputFile[] => [
    ...new Map(
      sources.map(({ year, source }) => [`${year}=${pathOf(source)}`, { role, path: pathOf(source), year }]),
    ).values(),
  ];
  const files = [
    ...listed("mesh", meshes),
    ...listed(
      "boundaries",
      layers.flatMap(sourcesOfLayer).map((source) => ({ source })),
    ),
    ...listed("municipal", await findDated(municipal)),
    ...listed("developments", await findDated(developments ? [developments] : [])),
    ...listed("scenarios", await findDated(scenarios ? [scenarios] : [])),
    ...listed("mergers", await findDated(mergers ? [mergers] : [])),
  ];
  return {
    meshes,
    layers,
    files,
    isSmall: meshes.reduce((bytes, { source }) => bytes + source.size, 0) < SMALL_MESH_BYTES,
  };
}

export async function loadInputs(
  { meshes, layers }: FoundInputs,
  options: MeshOptions,
  pool: Pool,
  warn: Warn,
): Promise<Inputs> {
  const opening = pool.runAll(
    "openLayer",
    layers.map((layer) => [layer]),
  );
  const reading = pool.runAll(
    "readMeshFile",
    meshes.map(({ source }) => [source]),
    (done) => options.onProgress?.(speaker(languageOf(options))("stage.reading"), done),
  );
  // This comes last, to keep a worker busy while this thread sorts out the censuses.
  const municipal = pool.run("readMunicipal", options.municipal ?? [], {
    mergers: options.mergers,
    level: options.level ?? "ward",
  });
  for (const pending of [opening, municipal]) pending.catch(() => {});
  const tables = await reading;
  const censuses = groupCensuses(
    meshes.map(({ year }, index) => ({ year, tables: tables[index] })),
    warn,
  );
  const shards = (await opening).flat();
  for (const { file, projection } of shards) {
    if (projection && isTokyoDatum(projection)) warn(message("region.tokyoDatum", { file }));
  }
  return { censuses, shards, municipal };
}
