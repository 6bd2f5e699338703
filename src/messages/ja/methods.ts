import type { METHODS as ENGLISH } from "../en/methods.js";
import type { Translation } from "../entry.js";

export const METHODS: Translation<typeof ENGLISH> = {};
