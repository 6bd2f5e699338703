import { basename } from "node:path";
import type { Say } from "../../messages/message.js";
import { extensionOf } from "../../read/files.js";
import { kindOf } from "../formats/list.js";
import type { Layer } from "../layer/layer.js";
import { rasterStyle, vectorStyle } from "./qgis.js";
import { webPage } from "./web-page.js";

/** The text of the file that shows a layer as it is written to `map`. */
export function styleOf(layer: Layer, map: string, say: Say, credit: string): string {
  const kind = kindOf(extensionOf(map));
  return kind === "tiles"
    ? webPage(layer, basename(map), say, credit)
    : (kind === "raster" ? rasterStyle : vectorStyle)(layer, say);
}
