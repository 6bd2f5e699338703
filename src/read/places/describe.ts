/** What a file of places holds, for `inspect`. */
import { InputError, orRefusal, type Warn } from "../../errors.js";
import { type Message, message } from "../../messages/message.js";
import { findTable } from "../columns.js";
import { extensionOf } from "../files.js";
import { GAZETTEER_COLUMNS, GAZETTEER_LABELS, gazetteerOf } from "./addresses/gazetteer.js";
import { readAreas } from "./areas.js";
import { contentOf, findPlaceFiles, mainOf, type PlaceFile, RASTER_EXTENSIONS } from "./files.js";
import { listSites } from "./sites.js";

interface PlacesFound {
  readonly kind: "sites" | "polygons" | "gazetteer" | "classes";
  readonly count: number;
  /** A few words on what it holds. */
  readonly note: Message;
}

/** Of the first file that the path holds. A table of none of these kinds is refused with `MissingColumn`. */
export async function describePlaces(path: string | PlaceFile, warn: Warn = () => {}): Promise<PlacesFound> {
  const file = typeof path === "string" ? (await findPlaceFiles(path, "areas"))[0] : path;
  const { name, label } = mainOf(file);
  if (RASTER_EXTENSIONS.includes(extensionOf(name))) {
    const { length: count } = await readAreas([file], { warn });
    return { kind: "classes", count, note: message("places.found.classes", { count }) };
  }
  const content = await contentOf(file, warn);
  if (
    content.sheets.some(
      (sheet) =>
        findTable(sheet, { ...GAZETTEER_LABELS, name: ["店舗名", "名称"] }, GAZETTEER_COLUMNS)?.columns.name === -1,
    )
  ) {
    const { municipalities } = gazetteerOf(content.sheets);
    const count = municipalities.reduce((all, { rows }) => all + rows.length, 0);
    return {
      kind: "gazetteer",
      count,
      note: message("places.found.gazetteer", { count, municipalities: municipalities.length }),
    };
  }
  const areas = await orRefusal(() => readAreas([file], { warn }));
  if (!(areas instanceof InputError)) {
    return { kind: "polygons", count: areas.length, note: message("places.found.polygons", { count: areas.length }) };
  }
  if (content.layers.length > 0 && areas.code !== "places.noPolygons") throw areas;
  const sites = listSites(content, label, { warn });
  const addresses = sites.filter((site) => "address" in site).length;
  return {
    kind: "sites",
    count: sites.length,
    note: message("places.found.sites", { count: sites.length, addresses }),
  };
}
