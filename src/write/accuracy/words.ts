/** The report's words, in English and Japanese. */
import type { Language } from "../html.js";

const ENGLISH = {
  title: (year: number): string => `Back-test of the ${year} mesh census`,
  intro: (from: readonly number[], year: number, cells: string, size: string, people: string): string =>
    `The census of ${year} was held out, and projected from ${from.join(" and ")}. It has ${people} people in ${cells} scored cells of ${size}.`,
  verdict: (name: string, wape: string, unchanged: string): string =>
    `The error in cells' totals is ${wape}% by ${name}, against ${unchanged}% with nothing changed.`,
  methods: "The methods side by side",
  method: "Method",
  unchanged: "unchanged",
  controls: "Municipal totals",
  controlNames: { actual: "actual", projected: "projected", none: "not raked" },
  window: "Window",
  wape: "Cell totals",
  wape3x3: "3×3 blocks",
  wapeAge: "Sex × age band",
  wapeFiveYear: "Sex × 5-year age",
  bias: "Bias",
  coverage: "In 80% interval",
  wapeNote:
    "Errors are Σ|projected − actual| / Σ actual (WAPE), in per cent: lower is better. Bias is the same sum with its signs. " +
    "Changing nothing also gives a high r, so judge by the errors. The interval is counted in cells of 10 or more people.",
  ageNote: (bands: string, cells: string): string =>
    `Ages are scored in the ${cells} cells that suppression left alone. The bands are ${bands}.`,
  hindsightNote:
    "Raking to actual municipal totals is hindsight. A true forecast has projected totals (--controls projected). A method's own gain is its gain over share.",
  scatter: "Projected against actual",
  actual: "Actual people",
  projected: "Projected people",
  linear: (name: string, r: string): string => `${name}, linear scale. r = ${r}. Darker dots stand for more cells.`,
  log: (name: string): string => `${name}, logarithmic scale, which shows the small cells.`,
  map: "Where the errors are",
  mapCaption: (name: string, cells: number): string =>
    `${name}: projected less actual people in each ${cells > 1 ? `block of ${cells}×${cells} cells` : "cell"}. North is up.`,
  tooFew: "too few",
  tooMany: "too many",
  breakdowns: {
    size: "By cell size",
    age: "By age",
    sex: "By sex",
    municipality: "By municipality",
  },
  groups: { size: "People in the base census", age: "Age", sex: "Sex", municipality: "Municipality" },
  sexes: { male: "Men", female: "Women" },
  errorOf: "Error (WAPE, %)",
  municipalityNote: "Largest first. A cell counts in the municipality that has most of its land.",
  more: (count: string): string => `The other ${count}`,
  scored: "What was scored",
  cells: "Cells",
  people: "People",
  counts: {
    read: "Read from the held-out census",
    outside: "Not scored: outside the boundaries",
    notInBase: "Not scored: ground that the base census does not cover",
    notInHeldOut: "Not scored: the base census, on ground that the held-out one does not cover",
    scored: "Scored",
    newlySettled: "… of which in no earlier census, so projected as empty",
    withAges: "… of which scored by age too",
  },
  warnings: "Warnings",
  repeat: "To repeat this",
  madeBy: (program: string): string => `Made by ${program}.`,
  files: (count: string): string => `Input files (${count})`,
  file: "File",
  bytes: "Bytes",
};

export type Words = typeof ENGLISH;

const JAPANESE: Words = {
  title: (year) => `${year}年国勢調査メッシュによる精度検証`,
  intro: (from, year, cells, size, people) =>
    `${year}年の国勢調査を伏せ、${from.join("年と")}年の調査から推計しました。評価の対象は ${size} メッシュ ${cells} 区画、${people} 人です。`,
  verdict: (name, wape, unchanged) =>
    `メッシュ別総人口の誤差率は ${name} で ${wape}%、据え置きでは ${unchanged}% です。`,
  methods: "手法の比較",
  method: "手法",
  unchanged: "据え置き",
  controls: "市区町村の合計",
  controlNames: { actual: "実績値", projected: "推計値", none: "補正なし" },
  window: "近傍の幅",
  wape: "総人口",
  wape3x3: "3×3 区画",
  wapeAge: "男女・年齢区分",
  wapeFiveYear: "男女・5歳階級",
  bias: "偏り",
  coverage: "80%区間の的中率",
  wapeNote:
    "誤差率は Σ|推計 − 実績| / Σ 実績（WAPE、%）で、小さいほど正確です。偏りは同じ合計を符号付きで求めたものです。" +
    "相関係数 r は据え置きでも高くなるため、誤差率で判断してください。区間の的中率は人口10人以上のメッシュで数えています。",
  ageNote: (bands, cells) => `年齢別の評価は、秘匿・合算のない ${cells} 区画で行いました。年齢区分は ${bands} です。`,
  hindsightNote:
    "市区町村の実績値への合計補正は、推計の時点では得られない情報を使います。実際の予測に当たるのは推計値への補正（--controls projected）です。手法そのものの効果は share との差に表れます。",
  scatter: "推計値と実績値",
  actual: "実績人口",
  projected: "推計人口",
  linear: (name, r) => `${name}、線形目盛。r = ${r}。色が濃いほど多くのメッシュが重なっています。`,
  log: (name) => `${name}、対数目盛。人口の少ないメッシュの誤差が分かります。`,
  map: "誤差の分布",
  mapCaption: (name, cells) =>
    `${name}：${cells > 1 ? `${cells}×${cells} 区画` : "メッシュ"}ごとの推計人口 − 実績人口（人）。上が北です。`,
  tooFew: "過小",
  tooMany: "過大",
  breakdowns: { size: "人口規模別", age: "年齢別", sex: "男女別", municipality: "市区町村別" },
  groups: { size: "基準年の人口", age: "年齢", sex: "男女", municipality: "市区町村" },
  sexes: { male: "男", female: "女" },
  errorOf: "誤差率（WAPE、%）",
  municipalityNote: "人口の多い順。各メッシュは、陸地の面積が最も大きい市区町村に数えています。",
  more: (count) => `残りの ${count} 件`,
  scored: "評価の対象",
  cells: "メッシュ数",
  people: "人口",
  counts: {
    read: "検証年の調査から読み込み",
    outside: "対象外：行政区域の外",
    notInBase: "対象外：基準年のデータがない範囲",
    notInHeldOut: "対象外：検証年のデータがない範囲（基準年の値）",
    scored: "評価の対象",
    newlySettled: "うち過去の調査になく、0人と推計したもの",
    withAges: "うち年齢別にも評価したもの",
  },
  warnings: "警告（英語）",
  repeat: "再現の方法",
  madeBy: (program) => `${program} で作成しました。`,
  files: (count) => `入力ファイル（${count}）`,
  file: "ファイル",
  bytes: "バイト数",
};

export const WORDS: Record<Language, Words> = { en: ENGLISH, ja: JAPANESE };
