/** The files of a request, and the sites, polygons and regions that they hold. */

import { existsSync } from "node:fs";
import { basename } from "node:path";
import { unionInPieces } from "../../catchment/shapes/overlay.js";
import type { Area, CatchmentQuery, Site } from "../../catchment/types.js";
import type { Warn } from "../../errors.js";
import { codeOfArea } from "../../municipal/areas.js";
import { sheetsOf, TABLE_EXTENSIONS } from "../sheets.js";
import { findSources } from "../source.js";
import { gazetteerOf } from "./addresses/gazetteer.js";
import type { Gazetteer } from "./addresses/locate.js";
import { readAreas } from "./areas.js";
import { contentOf, findPlaceFiles, mainOf, type PlaceFile, pathsOf } from "./files.js";
import { readDistance } from "./measures.js";
import { withDistinctNames } from "./names.js";
import { readLatLon } from "./point.js";
import { sitesOf } from "./sites.js";

export interface PlaceOptions {
  /** Places such as `34.3978,132.4753`. */
  readonly at?: readonly string[];
  /** Tables or layers of sites. `300m=stops.csv` gives a file's sites a radius of their own. */
  readonly sites?: readonly string[];
  /** Tables or layers of sites that are all candidates for a new store. */
  readonly candidates?: readonly string[];
  /** A table of towns with their points, by which addresses are located. */
  readonly gazetteer?: string;
  /** Layers of polygons, tables with a WKT column, or GeoTIFFs of classes. */
  readonly areas?: readonly string[];
  /** The attribute that names the polygons of `areas`, or else of `within`. Those with the same value are one. */
  readonly groupBy?: string;
  /** The values at which a GeoTIFF's classes part. By default each value is a class. */
  readonly breaks?: readonly number[];
  /** Count all the circles and polygons as one, in which everyone counts once. */
  readonly union?: boolean;
  /** Count only within each of these: a municipality or prefecture by its name or code, or a file of polygons. */
  readonly within?: string | readonly string[];
}

export interface PlaceInputs {
  /** Every file that is read. */
  readonly paths: readonly string[];
  /** `huff` says whether the polygons are stores' drive times. */
  read(huff: boolean, warn: Warn): Promise<Required<Pick<CatchmentQuery, "sites" | "areas" | "within">>>;
}

const OWN_RADIUS = /^(\d[\d., ]*(?:k?m|キロ)?)=(.+)$/is;

/** Finds the files, so that an output can be checked against them before any is read. */
export async function findPlaces(options: PlaceOptions): Promise<PlaceInputs> {
  const { at = [], sites = [], candidates = [], areas = [], within = [], gazetteer, groupBy, breaks, union } = options;
  const siteFiles = await Promise.all(
    [...sites, ...candidates].map(async (given, index) => {
      const [, radius, path = given] = (existsSync(given) ? null : OWN_RADIUS.exec(given)) ?? [];
      const files = await findPlaceFiles(path, "sites");
      return {
        files,
        radius: radius === undefined ? undefined : readDistance(radius),
        areCandidates: index >= sites.length,
      };
    }),
  );
  const areaFiles = distinct((await Promise.all(areas.map((path) => findPlaceFiles(path, "areas")))).flat());
  const limits = await Promise.all(
    [within]
      .flat()
      .flatMap(splitNames)
      .map(async (text) => ({ text, files: isPath(text) ? await findPlaceFiles(text, "areas") : [] })),
  );
  const towns = gazetteer === undefined ? [] : await findSources(gazetteer, TABLE_EXTENSIONS);
  const files = [...siteFiles, ...limits].flatMap((each) => each.files);
  return {
    paths: pathsOf([...files, ...areaFiles, ...towns.map((single) => ({ single }))]),
    async read(huff, warn) {
      let loading: Promise<Gazetteer> | undefined;
      const load = async (): Promise<Gazetteer> =>
        gazetteerOf((await Promise.all(towns.map((source) => sheetsOf(source)))).flat());
      const reading = { warn, gazetteer: towns.length > 0 ? () => (loading ??= load()) : undefined };
      let points: Site[] = at.map(readLatLon).map((point) => ({ name: `${point.lat} ${point.lon}`, ...point }));
      for (const { files: own, radius, areCandidates } of siteFiles) {
        for (const file of own) {
          const listed = await sitesOf(await contentOf(file, warn), mainOf(file).label, reading);
          points = points.concat(
            listed.map((site) => ({
              ...site,
              radius: site.radius ?? radius,
              candidate: site.candidate || areCandidates,
            })),
          );
        }
      }
      const trips = huff || union || points.some(({ candidate }) => candidate);
      const polygons = await readAreas(areaFiles, { warn, groupBy, breaks, trips });
      // A union has no row for each place, and a drive time is rightly named after its store.
      const named = withDistinctNames(
        [...points, ...polygons],
        union || (trips && polygons.length > 0) ? () => {} : warn,
      );
      const regions: (string | Area)[] = [];
      for (const { text, files: own } of limits) {
        const found = await readAreas(own, { warn, breaks, groupBy: areas.length > 0 ? undefined : groupBy });
        const isSplit =
          found.length === 1 || (groupBy !== undefined && areas.length === 0) || found.some(({ isClass }) => isClass);
        regions.push(
          ...(own.length === 0
            ? [text]
            : isSplit
              ? found
              : [{ name: basename(text), shape: unionInPieces(found.map(({ shape }) => shape)) }]),
        );
      }
      return {
        sites: named.slice(0, points.length) as Site[],
        areas: named.slice(points.length) as Area[],
        within: regions,
      };
    },
  };
}

/** No municipality's name has a dot or a slash. */
const isPath = (text: string): boolean =>
  /[./\\*]/.test(text) || (existsSync(text) && !codeOfArea(text) && !/[都道府県市区町村]$/.test(text));

/** `呉市,東広島市`, which PowerShell gives with a space. `34202 呉市` and `広島県 呉市` are one name each. */
function splitNames(text: string): string[] {
  return isPath(text)
    ? [text]
    : text
        .split(/[,、，]|(?<=[町村区])\s+|(?<=市)\s+(?![^\s市]+区(?:\s|$))|\s+(?=\d)/)
        .map((name) => name.trim())
        .filter(Boolean);
}

/** Each once, in an order that does not depend on that of the paths. */
function distinct(files: readonly PlaceFile[]): PlaceFile[] {
  const byLabel = new Map(files.map((file) => [mainOf(file).label, file]));
  return [...byLabel].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, file]) => file);
}
