/** Far above real use. Input past a limit is refused. */
export const TOWN_LIMITS = {
  /** Rows of one sheet, or outlines. Japan has about 230,000 towns. */
  towns: 1_000_000,
  /** Different ages in one sheet. */
  ages: 500,
} as const;
