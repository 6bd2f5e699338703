import type { Extra } from "./plan.js";

const CREDITS = `Name these sources wherever you publish a result, and say that you processed the data.
The publishers' terms of use apply: see their sites.
結果を公表するときは、次の出典と、加工したことを記載してください。各サイトの利用規約が適用されます。

出典：政府統計の総合窓口(e-Stat)（https://www.e-stat.go.jp/）
「平成27年・令和2年国勢調査に関する地域メッシュ統計」（総務省統計局）を加工して作成
Population Census 2015 and 2020, grid square statistics, Statistics Bureau of Japan, through e-Stat; processed.

「国土数値情報（行政区域データ）」（国土交通省）（https://nlftp.mlit.go.jp/ksj/）を加工して作成
National Land Numerical Information, administrative areas (N03, 2023), MLIT; processed.

「日本の地域別将来推計人口（令和5（2023）年推計）」（国立社会保障・人口問題研究所）（https://www.ipss.go.jp/）を加工して作成
Regional Population Projections for Japan (2023), IPSS; processed.
`;

const EXTRA_CREDITS: Record<Extra, string> = {
  towns: `「令和2年国勢調査 町丁・字等別境界データ」（総務省統計局）を加工して作成
Population Census 2020, small-area boundaries, Statistics Bureau of Japan, through e-Stat; processed.
`,
  gazetteer: `「Geolonia 住所データ」（Geolonia、CC BY 4.0）（https://geolonia.github.io/japanese-addresses/）を加工して作成
Geolonia Japanese addresses, CC BY 4.0; processed.
`,
};

/** In both languages, since a result may be published in either. */
export function creditsText(extras: readonly Extra[]): string {
  return [CREDITS, ...extras.map((extra) => EXTRA_CREDITS[extra])].join("\n");
}
