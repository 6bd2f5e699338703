/** The limit on a line's length, checked on bytes: before a file is decoded, or while it is still being read. */
import { type InputError, refusal } from "../errors.js";
import { LIMITS } from "../limits.js";

const [LINE_FEED, RETURN] = [10, 13];

export function lineTooLong(file: string, line?: number): InputError {
  return refusal("table.lineTooLong", { limit: LIMITS.lineBytes }, { file, line });
}

/** Returns a function to call with each piece of a text in turn. It looks at about one line in each megabyte. */
export function lineChecker(file: string): (piece: Uint8Array) => void {
  /** The bytes since the last line end. */
  let open = 0;
  let isFirstLine = true;
  return (piece) => {
    for (let at = 0; at < piece.length; ) {
      const reach = piece.subarray(at, at + LIMITS.lineBytes + 1 - open);
      const feed = reach.lastIndexOf(LINE_FEED);
      const end = feed + 1 + reach.subarray(feed + 1).lastIndexOf(RETURN) + 1;
      open = end > 0 ? reach.length - end : open + reach.length;
      isFirstLine &&= end === 0;
      if (open > LIMITS.lineBytes) throw lineTooLong(file, isFirstLine ? 1 : undefined);
      at += reach.length;
    }
  };
}
