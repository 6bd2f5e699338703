/**
 * The index stands between the header and the features, and is written last. The features follow a curve within each
 * block, which keeps neighbours together without a sort of the whole file.
 */
import { runEach } from "../../../../workers/pool.js";
import { rangesOf } from "../../../grid/grid.js";
import { type Layer, wideColumns } from "../../layer/layer.js";
import { writeAll } from "../../outputs.js";
import { boxLevels, levelSizes } from "../box-tree.js";
import { type LayerJob, layerName, numbered, withDraft, writePieces } from "../job.js";
import { NUMBER_BYTES, type Written } from "./features.js";
import { headerOf, NODE_SIZE } from "./tables.js";

const BLOCK_BYTES = 12_000_000;
const MOST_BLOCK_FEATURES = 32_768;
/** A node is its box as four doubles, and then a 64-bit offset. */
const NODE_WORDS = 5;

export function writeFlatGeobuf({ source, layer, output, pool, onProgress }: LayerJob): Promise<void> {
  const header = headerOf(layer, layerName(output));
  const nodes = levelSizes(layer.count, NODE_SIZE).reduce((count, size) => count + size);
  const size = Math.min(MOST_BLOCK_FEATURES, Math.ceil(BLOCK_BYTES / (NUMBER_BYTES * (wideColumns(layer).length + 1))));
  const blocks = numbered(rangesOf(layer.count, size));
  return withDraft(output, async (fd) => {
    const { made } = await writePieces(fd, header.length + 8 * NODE_WORDS * nodes, blocks.length, (appending) =>
      runEach(pool, "writeFeatures", { source, appending }, blocks, onProgress),
    );
    writeAll(fd, header, 0);
    writeAll(fd, indexOf(layer, made, nodes), header.length);
  });
}

/** The root comes first. A leaf's offset is its feature's in bytes, and any other node's is its first child's place. */
function indexOf(layer: Layer, blocks: readonly Written[], count: number): Float64Array {
  const [order, lengths] = [new Int32Array(layer.count), new Int32Array(layer.count)];
  let filled = 0;
  for (const block of blocks) {
    order.set(block.order, filled);
    lengths.set(block.lengths, filled);
    filled += block.order.length;
  }
  const nodes = new Float64Array(count * NODE_WORDS);
  const offsets = new BigUint64Array(nodes.buffer);
  let [below, offset] = [count, 0];
  for (const boxes of boxLevels(layer, order, NODE_SIZE)) {
    const first = below - boxes.length / 4;
    for (let node = 0; node < boxes.length / 4; node++) {
      for (let side = 0; side < 4; side++) nodes[(first + node) * NODE_WORDS + side] = boxes[4 * node + side];
      offsets[(first + node) * NODE_WORDS + 4] = BigInt(below === count ? offset : below + NODE_SIZE * node);
      if (below === count) offset += lengths[node];
    }
    below = first;
  }
  return nodes;
}
