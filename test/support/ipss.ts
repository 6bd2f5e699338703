/** A synthetic workbook in the layout of IPSS's projection of 2023: 84 columns under a two-row header. */
import { workbookOf } from "../read/support.js";

const YEARS = [2020, 2025, 2030, 2035, 2040, 2045, 2050];
const AGES = ["計", ...Array.from({ length: 19 }, (_, at) => `${5 * at}～${5 * at + 4}歳`), "95歳～"];
const BANDS = {
  "0～14歳": [0, 3],
  "15～64歳": [3, 13],
  "65歳以上": [13, 20],
  "65～74歳": [13, 15],
  "75歳以上": [15, 20],
};
const sum = (counts) => counts.reduce((a, b) => a + b, 0);

/** `areas` is `[[code, 市などの別, name, year => [men, women]]]`, each sex in 20 classes. */
export function ipssWorkbook(areas) {
  const [leading, bands] = [["コード", "市などの別", "都道府県", "市区町村", "年"], Object.keys(BANDS)];
  const blocks = (parts) => parts.flatMap((cells) => [...cells, ""]);
  const over = (heading, labels) => labels.map((_, at) => (at ? "" : heading));
  const top = [...["総数", "男", "女"].map((sex) => over(sex, AGES)), ["総人口指数"], over("（再掲）", bands)];
  const header = [
    [...leading, ...blocks(top), ...over("年齢別割合（%）", bands)],
    [...leading.map(() => ""), ...blocks([AGES, AGES, AGES, ["（2020年=100）"], bands]), ...bands],
  ];
  const rows = areas.flatMap(([code, kind, name, peopleIn]) =>
    YEARS.map((year) => {
      const [men, women] = peopleIn(year);
      const both = men.map((count, at) => count + women[at]);
      const broad = Object.values(BANDS).map((range) => sum(both.slice(...range)));
      const index = (100 * sum(both)) / sum(peopleIn(2020).flat());
      const counts = blocks([...[both, men, women].map((each) => [sum(each), ...each]), [index], broad]);
      const shares = broad.map((count) => (100 * count) / sum(both));
      return [Number(code), kind, "合成県", name, `${year}年`, ...counts, ...shares].map(String);
    }),
  );
  return workbookOf([["日本の地域別将来推計人口（合成データ）"], [], [], ...header, ...rows]);
}
