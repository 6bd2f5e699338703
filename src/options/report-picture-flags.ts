import { MEASURES } from "../map/theme.js";

/** The flags of `export` that only a `.png` takes. */
export const PICTURE_FLAGS = {
  map: { kind: MEASURES, value: "MEASURE", help: "help.picture.map" },
  who: { kind: "text", value: "65+", help: "help.picture.who" },
  title: { kind: "text", value: "TEXT", help: "help.picture.title" },
  pixels: { kind: "text", value: "1600x1200", help: "help.picture.pixels" },
} as const;
