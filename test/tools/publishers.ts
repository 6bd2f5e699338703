/** Synthetic files under the publishers' addresses, for servers on loopback. */
import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { zipOf } from "../read/support.js";
import { sample } from "../support/files.js";
import { ipssWorkbook } from "../support/ipss.js";

/** Keeps the machine's own proxy out of a test, and out of the commands that it starts. */
export function forgetProxies() {
  for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) delete process.env[name];
}

export const GAZETTEER = `"都道府県名","市区町村名","大字町丁目名","小字・通称名","緯度","経度"
"高知県","合成市","本町一丁目",,32.6,133.95
`;

/** The synthetic sample's censuses of 2000 and 2005, under the published tables' ids. */
export function meshZip(table, area) {
  const year = table === "T001177" ? 2000 : 2005;
  const squares = ["4833", "4834"].filter((square) => area.length === 2 || square === area);
  const texts = squares.map(
    (square) => Object.values(unzipSync(readFileSync(sample("mesh", `${year}`, `tblT99${year}H${square}.zip`))))[0],
  );
  const text = Buffer.concat(texts).toString("latin1").replaceAll(`T99${year}`, table);
  return zipOf({ [`tbl${table}H${area}.txt`]: Buffer.from(text, "latin1") });
}

/** Synthetic totals in IPSS's layout: the sample's last census as 2020, and 2% of it fewer every five years. */
function sampleWorkbook() {
  const census = readFileSync(sample("mesh", "municipal-synthetic.csv"), "utf8")
    .match(/^\d{5},2005,.*/gm)
    .map((line) => line.split(","));
  const peopleIn = (town) => (year) =>
    ["male", "female"].map((wanted) => [
      ...census
        .filter(([code, , sex]) => code === town && sex === wanted)
        .map((row) => row[4] * (1 - 0.004 * (year - 2020))),
      0,
    ]);
  return ipssWorkbook([...new Set(census.map(([code]) => code))].map((town) => [town, "2", "合成市", peopleIn(town)]));
}

const workbook = sampleWorkbook();
export function published({ pathname, searchParams }) {
  if (pathname.endsWith(".csv")) return Buffer.from(GAZETTEER);
  if (pathname.endsWith("_GML.zip") || searchParams.has("dlserveyId"))
    return readFileSync(sample("mesh", "N03-synthetic.zip"));
  return pathname.endsWith(".xlsx") ? workbook : meshZip(searchParams.get("statsId"), searchParams.get("code"));
}
