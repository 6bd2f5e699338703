/**
 * The innermost loops, in AssemblyScript, which compiles to WebAssembly with SIMD.
 * A `usize` is the address of an array in the thread's scratch memory (see ../scratch.ts).
 */
export { putCounts, putLabelledCounts } from "./counts";
export { addRing, sumAlongRows } from "./coverage";
export { rakePass } from "./rake";
export { addToZones, scaleInnerRows, widenRow } from "./rows";
export { scanRow } from "./scan";
export { addShares } from "./shares";
export { accumulate, addSpans } from "./windows";
