import { type Catalogue, type Items, quote } from "../entry.js";
import { counted, some } from "./phrases.js";
import { VIEW_LEGEND } from "./view-legend.js";
import { VIEW_PAGE } from "./view-page.js";

export const VIEW = {
  ...VIEW_LEGEND,
  ...VIEW_PAGE,
  "help.view": "Explore a stored result on a map in your browser",
  "help.view.port": "The port on 127.0.0.1; 0 is any free one (default 8410)",
  "help.view.noOpen": "Only print the address, and start no browser",
  "help.view.open": "Start a browser",
  "help.view.names": "A table of municipal codes with their names in kana or romaji, for the search box",
  "view.running": ({ url }: { url: string }) => `The map is at ${url}\nPress Ctrl+C to stop.`,
  "view.noBrowser": ({ url }: { url: string }) => `No browser could be started. Open ${url} in one yourself.`,
  "view.badPort": ({ port }: { port: number }) => [
    `--port cannot be ${port}.`,
    "Give a number up to 65535, or 0 for any free port.",
  ],
  "view.portInUse": ({ port }: { port: number }) => [
    `Port ${port} is in use or not allowed.`,
    "Give another --port, or 0 for any free one.",
  ],
  "view.noNames": ["This table has codes but no names.", "Add a column headed name, kana or romaji."],
  "view.emptyNames": ["No row of this table has a name.", "Give each code its name in kana or romaji."],
  "view.badCode": ({ text }: { text: string }) => [
    `${quote(text)} is no municipality's code.`,
    "Write its five or six digits.",
  ],
  "view.outOfRange": ({ name, value, least, most }: { name: string; value: string; least: number; most: number }) => [
    `${name} cannot be ${quote(value)}.`,
    `Give a whole number from ${least} to ${most}.`,
  ],
  "view.badSites": (limits: { sites: number; radii: number; leastMetres: number; mostMetres: number }) => [
    `The map takes up to ${limits.sites} sites, with up to ${limits.radii} radii of ${limits.leastMetres} m to ${limits.mostMetres / 1000} km.`,
    "Use meshpop catchment for more.",
  ],
  "view.area": ({ name }: { name: string }) => `The area ${quote(name)}`,
  "view.suggested": ({ rank }: { rank: number }) => `Suggested ${rank}`,
  "view.badRows": ({ count }: { count: number }) => `Left out ${counted(count, "row")} that cannot be read:`,
  "view.located": ({ coarse }: { coarse: Items }) =>
    `Addresses are placed at the middle of their town, so drag each pin to its store.${coarse.length > 0 ? ` Only the municipality was found for ${some(coarse, 5)}.` : ""}`,
  "view.wrongHost": "Open this map at 127.0.0.1 or localhost.",
  "view.foreignPage": "Only the map's own page may ask for this.",
  "view.tooLarge": ({ bodyBytes }: { bodyBytes: number }) => `The map takes at most ${bodyBytes / 1e6} MB at once.`,
  "view.nothingHere": "There is nothing here.",
  "view.replaced": "The result's file has been replaced. Ask again for the new one's numbers.",
  "view.unreadable": ({ why }: { why: string }) =>
    `The result's file has changed, and cannot be read yet. The map goes on as soon as it can. ${why}`,
  "view.fault": ({ stack }: { stack: string }) => `The map's server failed. Please report this.\n${stack}`,
  "view.failed": "meshpop failed: see its terminal.",
} satisfies Catalogue;
