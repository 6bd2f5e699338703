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
import { streamBlocks } from "./write-blocks.js";

const BATCH_BYTES = 4_000_000;

export function writeFlatGeobuf(job: LayerJob): Promise<void> {
  const { layer, output } = job;
  const boxOf = (feature: number): Box => boxOfFeature(layer, feature);
  return withScratchFile(dirname(output.draft), async (scratch) => {
    const starts = await spoolFeatures({ ...job, onProgress: (done) => job.onProgress(done / 2) }, scratch);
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

/** Returns where each feature starts, and then where the last ends. */
async function spoolFeatures(job: LayerJob, scratch: number): Promise<Float64Array> {
  const starts = new Float64Array(job.layer.count + 1);
  let feature = 0;
  await streamBlocks(job, (bytes) => {
    writeAll(scratch, bytes);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = 0; at < bytes.length; feature++) {
      const length = 4 + view.getUint32(at, true);
      starts[feature + 1] = starts[feature] + length;
      at += length;
    }
  });
  return starts;
}
