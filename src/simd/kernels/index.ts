/**
 * The innermost loops, in AssemblyScript, which compiles to WebAssembly with SIMD.
 * A `usize` is the address of an array in the thread's scratch memory (see ../scratch.ts).
 */
export { fillDigitTables, putCounts, putLabelledCounts } from "./counts";
export { addRing, sumAlongRows } from "./coverage";
export { addBorderCells, rakePass } from "./rake";
export { addToZones, packRows, scaleInnerRows, widenRows } from "./rows";
export { scanRow } from "./scan";
export { addShares } from "./shares";
export { shareByFactors } from "./tilts";
export { accumulate, sumWindow } from "./windows";
