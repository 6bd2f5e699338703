/** The formats that a layer can be written in, by their extensions. */
interface Format {
  /** A raster and tiles hold only cells. */
  readonly kind: "table" | "vector" | "raster" | "tiles";
  readonly mostColumns: number;
}

const FORMATS: Readonly<Partial<Record<string, Format>>> = {
  ".csv": { kind: "table", mostColumns: Infinity },
  ".xlsx": { kind: "table", mostColumns: 16_384 },
  ".geojson": { kind: "vector", mostColumns: Infinity },
  ".geojsonl": { kind: "vector", mostColumns: Infinity },
  ".fgb": { kind: "vector", mostColumns: 65_535 },
  ".gpkg": { kind: "vector", mostColumns: 1998 },
  ".parquet": { kind: "vector", mostColumns: Infinity },
  ".pmtiles": { kind: "tiles", mostColumns: Infinity },
  ".tif": { kind: "raster", mostColumns: 65_535 },
  ".tiff": { kind: "raster", mostColumns: 65_535 },
};

export const LAYER_EXTENSIONS = Object.keys(FORMATS);
export const kindOf = (extension: string): Format["kind"] | undefined => FORMATS[extension]?.kind;
export const isMap = (extension: string): boolean => (kindOf(extension) ?? "table") !== "table";
export const mostColumnsOf = (extension: string): number => FORMATS[extension]?.mostColumns ?? Infinity;
