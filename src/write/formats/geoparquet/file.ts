/** Each thread writes the column chunks that it encodes, and the footer says where they are. */
import { ByteWriter, type ParquetWriter } from "hyparquet-writer";
import { writeMetadata } from "hyparquet-writer/src/metadata.js";
import { runEach } from "../../../../workers/pool.js";
import { rangesOf } from "../../../grid/grid.js";
import { writeAll } from "../../outputs.js";
import { type LayerJob, numbered, withDraft, writePieces } from "../job.js";
import type { Chunks } from "./chunks.js";
import { type Chunk, MOST_GROUP_ROWS } from "./numbers.js";
import { geoMetadata, schemaOf } from "./schema.js";

const MAGIC = Buffer.from("PAR1");

export function writeGeoParquet({ source, layer, output, pool, onProgress }: LayerJob): Promise<void> {
  const groups = rangesOf(layer.count, MOST_GROUP_ROWS);
  const parts = ["before" as const, ...layer.slices.keys(), "after" as const];
  const pieces = numbered(groups.flatMap((group) => parts.map((columns) => ({ ...group, columns }))));
  return withDraft(output, async (fd) => {
    writeAll(fd, MAGIC, 0);
    const { made, starts, end } = await writePieces(fd, MAGIC.length, pieces.length, (appending) =>
      runEach(pool, "writeChunks", { source, appending }, pieces, onProgress),
    );
    const placed = made.map((chunks, piece) => moved(chunks, starts[piece]));
    const footer = new ByteWriter();
    writeMetadata(footer, {
      version: 2,
      created_by: "meshpop",
      schema: schemaOf(layer),
      num_rows: BigInt(layer.count),
      row_groups: groups.map(({ from, to }, group) =>
        rowGroup(placed.slice(group * parts.length, (group + 1) * parts.length).flat(), to - from),
      ),
      key_value_metadata: [{ key: "geo", value: JSON.stringify(geoMetadata(layer)) }],
      metadata_length: 0,
    });
    writeAll(fd, Buffer.concat([footer.getBytes(), MAGIC]), end);
  });
}

function moved({ chunks, start }: Chunks, place: number): Chunk[] {
  const by = BigInt(place - start);
  return chunks.map(({ file_offset, meta_data: meta }) => ({
    file_offset: file_offset + by,
    meta_data: meta && {
      ...meta,
      data_page_offset: meta.data_page_offset + by,
      dictionary_page_offset: meta.dictionary_page_offset && meta.dictionary_page_offset + by,
    },
  }));
}

function rowGroup(columns: Chunk[], rows: number): ParquetWriter["row_groups"][number] {
  const bytes = columns.reduce((sum, { meta_data: meta }) => sum + (meta?.total_uncompressed_size ?? 0n), 0n);
  return { columns, num_rows: BigInt(rows), total_byte_size: bytes };
}
