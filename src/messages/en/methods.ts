import type { Catalogue } from "../entry.js";

export const METHODS = {} satisfies Catalogue;
