/** Far above real use. Input past a limit is refused before it costs time or memory. */
export const LIMITS = {
  /** All that is read from one zip, unpacked. */
  zipBytes: 4_000_000_000,
  /** One boundary file, unpacked. The national N03 Shapefile is 0.2 GB. */
  unpackedBytes: 2_000_000_000,
  /** One table, which must fit a JavaScript string, or all of a workbook's parts. */
  textBytes: 500_000_000,
  /** One GeoJSON feature: some 2 million vertices. */
  featureBytes: 100_000_000,
  lineBytes: 1_000_000,
  /** As in Excel. */
  columns: 16_384,
  /** Japan has about 2.8 million populated 125 m cells. */
  cells: 30_000_000,
  /** In one mesh table's year column. */
  tableYears: 100,
  /** In one boundary file. Japan's municipal boundaries have about 12 million. */
  vertices: 100_000_000,
  /** In one boundary file. N03 has about 120,000 for Japan. */
  features: 2_000_000,
  /** In one shape of a Shapefile. Each is tested against every other. */
  rings: 30_000,
  /** Reported at once. */
  badRows: 20,
  window: 99,
  yearsAhead: 200,
} as const;
