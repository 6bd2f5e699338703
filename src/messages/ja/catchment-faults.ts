import { distanceLabel } from "../../catchment/distances.js";
import { grouped } from "../../numbers.js";
import type { CATCHMENT_FAULTS as ENGLISH } from "../en/catchment-faults.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";

export const CATCHMENT_FAULTS: Translation<typeof ENGLISH> = {
  "catchment.noPlace": ["地点も区域も指定されていません。", "--at、--sites、--areas のいずれかを指定してください。"],
  "catchment.radiusWithoutSites": [
    "--radius と --rings は地点用ですが、地点がありません。",
    "外すか、--sites を指定してください。",
  ],
  "catchment.needs": ({ flag, needed }) => [
    `--${flag} は --${needed} と一緒に使います。`,
    `--${needed} を指定するか、外してください。`,
  ],
  "catchment.needsCandidates": ({ flag }) => [
    `--${flag} は出店候補用ですが、評価する候補がありません。`,
    "「候補」列に 1 を入れるか --candidates を指定し、--union と --best は外してください。",
  ],
  "catchment.noPairs": [
    "--union や --within を指定すると、商圏の重なりは調べません。",
    "--overlaps は別に実行してください。",
  ],
  "catchment.unionAndHuff": [
    "合成した圏域には、ハフモデルで配分する先の店舗がありません。",
    "--union は別に実行してください。",
  ],
  "catchment.bestAndAreas": [
    "出店適地は直線距離で探すため、ポリゴンは使えません。",
    "--areas を外してください。出店できる範囲は --within で指定します。",
  ],
  "catchment.badFormat": ({ extensions }) => [
    "この出力の形式には対応していません。",
    `拡張子を ${extensions.join("、")} のいずれかにしてください。`,
  ],
  "catchment.noRadius": ["地点の半径がありません。", "1km のように指定してください。"],
  "catchment.badRadius": ({ metres, least, most }) => [
    `半径に ${metres} m は指定できません。`,
    `${least}m から ${most / 1000}km までで、1000m のように桁区切りなしで指定してください。単位のない数はメートルです。`,
  ],
  "catchment.badReach": ({ metres, least, most }) => [
    `吸引距離に ${metres} m は指定できません。`,
    `最大の半径 ${least}m から ${most / 1000}km までで指定してください。`,
  ],
  "catchment.badDecay": ({ decay, most }) => [
    `距離抵抗係数に ${decay} は指定できません。`,
    `0 から ${most} までで指定してください。通常は 1～3 です。`,
  ],
  "catchment.badSize": ({ name }) => [
    `${quote(name)} の規模が正の数ではありません。`,
    "すべての店舗に、売場面積などの魅力度を 2400 のような数字で入力してください。",
  ],
  "catchment.noSizes": "売場面積がないため、ハフモデルでは全店を同じ規模とします。",
  "catchment.badBest": ({ count, most }) => [
    `適地を ${count} 件は選べません。`,
    `--best は 1 から ${grouped(most)} までで指定してください。`,
  ],
  "catchment.badSpacing": ({ metres, most }) => [
    `適地の間隔に ${metres} m は指定できません。`,
    `${most / 1000}km までで指定してください。`,
  ],
  "catchment.badNewSize": ({ size }) => [
    `新店の規模に ${size} は指定できません。`,
    "既存店と同じ単位の正の数を指定してください。",
  ],
  "catchment.badCustomers": ({ text, known }) => [
    `${quote(text)} は客層として読めません。`,
    `65+ や 女20-39 のように書${known.length > 0 ? `くか、${some(known)} から選んで` : "いて"}ください。`,
  ],
  "catchment.noRivals": "競合店の指定がないため、どの店舗から奪うかを問わず、獲得客数の多い順に並べます。",
  "catchment.nothingToWin": [
    "新店が客を獲得できる場所がありません。",
    "--within、--reach、--customers を広げてください。",
  ],
  "catchment.fewerPlaces": ({ found, count }) =>
    `適地は ${count} 件のうち ${found} 件しか選べません。--spacing を小さくすると増えます。`,
  "catchment.surfaceTooLarge": [
    "この吸引距離で全メッシュに出店を試すには、メッシュが多すぎます。",
    "--within で範囲を絞るか、--reach を短くしてください。",
  ],
  "catchment.tooManyCandidates": ({ limit }) => [
    `出店候補が上限の ${grouped(limit)} 件を超えています。`,
    "分けて指定するか、--best で全メッシュから探してください。",
  ],
  "catchment.tooManyCells": ({ limit }) => [
    `商圏に含まれるメッシュが、延べで上限の ${grouped(limit)} を超えています。`,
    "地点を分けて指定するか、半径を小さくしてください。",
  ],
  "catchment.tooManyPairs": ({ limit }) => [
    `重なる商圏の組が上限の ${grouped(limit)} を超えています。`,
    "地点・半径・年を減らしてください。.csv なら Excel ブックより多く出力できます。",
  ],
  "catchment.workbookTooLarge": ({ cells, limit }) => [
    `このブックは ${grouped(cells)} セルになり、上限の ${grouped(limit)} を超えます。`,
    "Excel でも開ける .csv に出力するか、--years や --bands で絞ってください。",
  ],
  "catchment.sheetLeftOut": ({ sheet }) =>
    `ブックに入りきらないため ${sheet} のシートは省きました。--${sheet} で別の .csv に出力できます。`,
  "catchment.huffOnRaster": [
    "ラスターの区分はどの店舗のものでもないため、ハフモデルには使えません。",
    "ラスターは別に集計してください。",
  ],
  "catchment.whoseTrip": ({ name, stores }) => [
    `到達圏 ${quote(name)} がどの店舗のものか決められません。${stores.length > 0 ? `中に ${some(stores.map(quote), 4)} があります。` : "中に地点がありません。"}`,
    "ポリゴンの属性「店舗名」に、地点の名称を入れてください。",
  ],
  "catchment.storesInMiddle": ({ names }) =>
    `位置のない店舗は、到達圏の重心にあるものとします：${some(names.map(quote), 5)}。実際の位置は --sites で指定できます。`,
  "catchment.noneWithin": ({ names }) => [
    `${some(names)} にかかる商圏や区域がありません。`,
    "地点と --within を確認してください。",
  ],
  "catchment.leftOut": ({ names }) => `推計範囲の外にあるため除きます：${some(names.map(quote))}。`,
  "catchment.outside": ({ name, circle, others, anyInside }) => [
    (circle
      ? `地点 ${quote(name)}（緯度 ${circle.lat}、経度 ${circle.lon}）は推計範囲の外で、${distanceLabel(circle.radius)} 以内に推計した陸地がありません。`
      : `区域 ${quote(name)} は推計範囲の外で、推計した陸地を含みません。`) +
      (others.length > 0 ? `${some(others.map(quote))} も範囲外です。` : ""),
    `座標を確認するか、${anyInside ? "--skip-outside を指定するか、" : ""}より広い範囲を推計してください。`,
  ],
  "catchment.reachesPast": ({ reaching, hasBoundaries, hasPartial }) => {
    const labels = reaching.map(
      ({ name, radius, percent }) =>
        `${quote(name)}${radius ? ` の ${distanceLabel(radius)} 圏` : ""}（面積の ${grouped(percent)}%）`,
    );
    return [
      `${grouped(reaching.length)} 件の商圏が推計範囲の外にかかり、そこに住む人が漏れている可能性があります：${some(labels, 5)}。`,
      hasBoundaries
        ? "含めるには、隣接する市区町村も推計してください。"
        : "含めるには、その1次メッシュの統計も指定してください。",
      hasPartial ? "メッシュが一部しかない市区町村では、メッシュのない陸地をすべて範囲外とみなします。" : "",
    ].join("");
  },
  "catchment.coarse": ({ sites }) =>
    `${grouped(sites.length)} 地点は、半径に比べて住所の精度が粗いままです：` +
    `${some(
      sites.map(({ site, place, metres }) => `${quote(site)}（${place}、誤差約 ${distanceLabel(metres)}）`),
      5,
    )}。座標を入力すると正確になります。`,
};
