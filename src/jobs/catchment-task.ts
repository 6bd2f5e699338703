import { countStrip, type Strip, type StripCount } from "../catchment/strips.js";
import { readStored, type StoredResult } from "../read/stored/open.js";

export function countStoredStrip({ file, fd }: StoredResult["source"], strip: Strip): StripCount {
  return countStrip(readStored(file, fd), strip);
}
