/** Far above real use. Input past a limit is refused before it costs time or memory. */
export const LIMITS = {
  /** One unpacked file that is read whole. The national N03 Shapefile is 0.2 GB. */
  unpackedBytes: 2_000_000_000,
  /** One table or GeoJSON file, which must fit a JavaScript string. */
  textBytes: 500_000_000,
  lineBytes: 1_000_000,
  /** Japan has about 2.8 million populated 125 m cells. */
  cells: 30_000_000,
  /** Japan's municipal boundaries have about 12 million. */
  vertices: 100_000_000,
  window: 99,
  yearsAhead: 200,
} as const;
