/** KML, as Google Earth and My Maps save it. */
import { refusal } from "../../../errors.js";
import { checkSize } from "../../files.js";
import { decodeText } from "../../text.js";
import type { Layer } from "./layer.js";

/** It is read as one tree, which takes some twenty times the file's size. */
const MOST_BYTES = 100_000_000;
/** What the parser makes of styles, which say nothing of the place. */
const STYLE = /^(style|stroke|fill|icon|label-|visibility|tessellate|extrude|altitudeMode|drawOrder)/;

export function looksLikeKml(bytes: Uint8Array): boolean {
  return /^\s*<[\s\S]*<?kml[\s>]/.test(decodeText(bytes.subarray(0, 1000)).replace(/^[^\s<]{1,3}(?=<)/, ""));
}

export async function layerOfKml(bytes: Uint8Array, file: string): Promise<Layer> {
  checkSize(file, bytes.length, MOST_BYTES);
  const [{ DOMParser, onErrorStopParsing }, { kml }] = await Promise.all([
    import("@xmldom/xmldom"),
    import("@tmcw/togeojson"),
  ]);
  const text = decodeText(bytes).trimStart();
  let placemarks: ReturnType<typeof kml>["features"];
  try {
    placemarks = kml(new DOMParser({ onError: onErrorStopParsing }).parseFromString(text, "text/xml")).features;
  } catch (error) {
    throw refusal(
      "places.damaged",
      { format: "KML" },
      { file, line: (error as { locator?: { lineNumber?: number } }).locator?.lineNumber },
    );
  }
  const features = placemarks
    // Only pictures and links have this property.
    .filter(({ properties }) => !properties?.["@geometry-type"])
    .map(({ properties, geometry }) => {
      const kept = Object.entries(properties ?? {}).filter(([key]) => !STYLE.test(key));
      // A description in HTML comes as `{ "@type": "html", value }`.
      return { geometry, properties: Object.fromEntries(kept.map(([key, value]) => [key, value?.value ?? value])) };
    });
  return { file, features, hasLink: text.includes("<NetworkLink") };
}
