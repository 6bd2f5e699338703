/** The index wants the features along a curve, so they wait in a scratch file and are copied from it in that order. */
import { basename, dirname, extname } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Box } from "../../grid/mesh-code.js";
import { readAt } from "../../read/files.js";
import { flatGeobufHeader } from "../../write/flatgeobuf.js";
import { hilbertOrder, packTree } from "../../write/hilbert-tree.js";
import { boxOfFeature, extentOf } from "../../write/layer/layer.js";
import { writeAll } from "../../write/outputs.js";
import { withScratchFile } from "../../write/spool.js";
import { type LayerJob, withDraft } from "./streaming.js";
import { writeBlocks } from "./write-blocks.js";

const BATCH_BYTES = 4_000_000;

export function writeFlatGeobuf(job: LayerJob): Promise<void> {
  const { layer, output } = job;
  const boxOf = (feature: number): Box => boxOfFeature(layer, feature);
  return withScratchFile(dirname(output.draft), async (scratch) => {
    await writeBlocks({ ...job, onProgress: (done) => job.onProgress(done / 2) }, scratch);
    const starts = featureStarts(scratch, layer.count);
    const bytesOf = (feature: number): number => starts[feature + 1] - starts[feature];
    const extent = extentOf(layer);
    const order = hilbertOrder(layer.count, boxOf, extent);
    await withDraft(output, async (fd) => {
      writeAll(fd, flatGeobufHeader(layer, basename(output.path, extname(output.path)), extent));
      writeAll(
        fd,
        packTree(layer.count, (place) => ({ box: boxOf(order[place]), bytes: bytesOf(order[place]) })),
      );
      const batch = Buffer.allocUnsafe(order.reduce((most, feature) => Math.max(most, bytesOf(feature)), BATCH_BYTES));
      for (let place = 0; place < order.length; ) {
        let length = 0;
        for (; place < order.length && length + bytesOf(order[place]) <= batch.length; place++)
          length += readAt(scratch, batch.subarray(length, length + bytesOf(order[place])), starts[order[place]]);
        writeAll(fd, batch.subarray(0, length));
        job.onProgress(0.5 + place / order.length / 2);
        // The pause lets Ctrl-C through.
        await setImmediate();
      }
    });
  });
}

/** Where each feature starts, and then where the last ends. Each begins with its length. */
function featureStarts(scratch: number, count: number): Float64Array {
  const starts = new Float64Array(count + 1);
  const length = Buffer.alloc(4);
  for (let feature = 0; feature < count; feature++) {
    readAt(scratch, length, starts[feature]);
    starts[feature + 1] = starts[feature] + length.length + length.readUInt32LE();
  }
  return starts;
}
