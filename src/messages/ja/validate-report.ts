import { grouped } from "../../numbers.js";
import type { ACCURACY as ENGLISH } from "../en/validate-report.js";
import type { Translation } from "../entry.js";
import { some } from "./phrases.js";

const perCent = (value: number): string => `${grouped(value, 1)}%`;

export const ACCURACY: Translation<typeof ENGLISH> = {
  "accuracy.title": ({ region }) => `将来人口推計の精度検証：${region}`,
  "accuracy.region.japan": "全国",
  "accuracy.region.some": ({ names }) => some(names, 5),
  "accuracy.region.within": ({ names, count }) => `${some(names, 5)}（${grouped(count)}市区町村）`,
  "accuracy.region.squares": ({ codes }) => `第1次地域区画 ${some(codes, 5)}`,
  "accuracy.intro": ({ from, years, cells, size, people }) =>
    `${from.join("年と")}年の人口から推計し、${some(years)}年の実績と比べました。` +
    `最新の実績は、${size} メッシュ ${grouped(cells)} 区画の ${grouped(people)} 人です。`,

  "accuracy.verdict": "結論",
  "accuracy.verdict.best": "最も正確な手法",
  "accuracy.verdict.trust": "どこまで信頼できるか",
  "accuracy.verdict.limits": "この検証で分からないこと",
  "accuracy.best": ({ name, wape, year, unchanged }) =>
    `最も実績に近いのは ${name} で、${year}年のメッシュ別総人口の誤差率は ${perCent(wape)} でした。基準年の人口を据え置いた場合は ${perCent(unchanged)} です。`,
  "accuracy.noneBetter": ({ year, unchanged }) =>
    `どの手法も、基準年の人口の据え置き（${year}年のメッシュ別総人口の誤差率 ${perCent(unchanged)}）より正確にはなりませんでした。`,
  "accuracy.alsoMissed": ({ name, wape }) => `${name} の誤差率は ${perCent(wape)} でした。`,
  "accuracy.trustIntro": ({ name, years }) => `${name} による${years}年後の推計では、次のとおりです。`,
  "accuracy.trust.small": "人口10〜99人の小さなメッシュ",
  "accuracy.trust.large": "人口1,000人以上のメッシュ",
  "accuracy.trust.block": ({ km }) => `3×3 区画（${km} km 四方）の合計`,
  "accuracy.trust.district": "5 km 四方の地区の合計",
  "accuracy.trust": ({ what, wape, advice }) => `${what}の誤差は平均 ${perCent(wape)} です。${advice}`,
  "accuracy.advice.firm": "計画の根拠に使える精度です。",
  "accuracy.advice.rough": "推計の幅と合わせて使ってください。",
  "accuracy.advice.weak": "単独では判断に使わず、周囲と合計してください。",
  "accuracy.held": ({ coverage }) =>
    `実績が80%区間に入ったメッシュは ${grouped(coverage)}% で、区間の幅はこの地域では${coverage < 75 ? "狭すぎました" : coverage > 87 ? "広めでした" : "おおむね妥当でした"}。`,
  "accuracy.hindsight":
    "各手法には市区町村人口の実績値を与えています。実際の予測（--controls projected）ではこれが分からないため、特に広い範囲の合計で誤差が大きくなります。",
  "accuracy.outOfSample": "blend の係数の推定には、この地域・この年のデータを使っていません。",
  "accuracy.beyond": ({ years }) => `${years}年より先の精度は測っていません。誤差は先の年ほど大きくなります。`,
  "accuracy.noFiveYear": "検証年の調査に5歳階級別の人口がないため、その精度は測っていません。",
  "accuracy.noHouseholds": "基準年か検証年の調査に世帯数がないため、その精度は測っていません。",

  "accuracy.methods": "手法の比較",
  "accuracy.year": ({ year, years }) => `${year}年（${years}年後）`,
  "accuracy.methodsNote": "誤差率の単位は % で、小さいほど正確です。各列の最小値を太字にしています。",
  "accuracy.method": "手法",
  "accuracy.unchanged": "据え置き",
  "accuracy.controls": "市区町村の合計",
  "accuracy.controls.actual": "実績値",
  "accuracy.controls.projected": "推計値",
  "accuracy.controls.none": "補正なし",
  "accuracy.controls.own": "独自",
  "accuracy.window": "近傍の幅",
  "accuracy.error.wape": "総人口",
  "accuracy.error.wape3x3": "3×3 区画",
  "accuracy.error.wapeDistrict": "5km 地区",
  "accuracy.error.wapeAge": "男女・年齢区分",
  "accuracy.error.wapeFiveYear": "男女・5歳階級",
  "accuracy.error.wapeElderly": "65歳以上",
  "accuracy.error.wapeHouseholds": "世帯数",
  "accuracy.bias": "偏り",
  "accuracy.coverage": "80%区間の的中率",

  "accuracy.terms": "用語の説明",
  "accuracy.errorOf": "誤差率（WAPE、%）",
  "accuracy.term.error":
    "メッシュごとの推計と実績の差を、過大も過小も絶対値で合計し、実績人口で割ったものです。8% なら、100人あたり8人分の過不足があります。",
  "accuracy.term.bias": "同じ差を符号付きで合計したものです。正なら全体として過大な推計です。",
  "accuracy.term.r":
    "推計人口と実績人口の相関係数です。据え置きでも 0.99 を超えるため、精度は誤差率で判断してください。",
  "accuracy.term.coverage":
    "推計人口には、5回に4回は実績が入るはずの幅（80%区間）が付きます。人口10人以上のメッシュで、実際に入った割合です。",
  "accuracy.term.controls":
    "5年進めるごとに、メッシュの合計が市区町村の人口と一致するよう補正します。合わせる先は、後に判明した実績値か、推計値です。",
  "accuracy.term.ages": ({ bands, cells }) =>
    `男女別の ${some(bands)} 歳の誤差率です。年齢別の評価は、秘匿・合算のない ${grouped(cells)} 区画で行いました。`,
  "accuracy.about.blend":
    "既定の手法です。住民がその場所で年を重ねるものとし、転出入の傾向を実データから推定した係数で補正します。寮や高齢者施設は年齢構成を保ちます。",
  "accuracy.about.paper":
    "各コーホート（同じ5年間に生まれた人々）が、周囲のメッシュの直近の変化率で変化するものとします。",
  "accuracy.about.cohort": "各コーホートが、市区町村全体と同じ変化率で変化するものとします。",
  "accuracy.about.share": "各メッシュが、市区町村の男女・年齢別人口に占める割合を保つものとします。",
  "accuracy.about.unchanged": "基準年の人口そのままです。これより正確でなければ、推計する意味がありません。",
  "accuracy.about.other": "他の機関などによる推計を、同じメッシュで評価したものです。",

  "accuracy.scatter": ({ year }) => `推計値と実績値（${year}年）`,
  "accuracy.actual": "実績",
  "accuracy.projected": "推計",
  "accuracy.linear": ({ name }) => `${name}：メッシュ別の人口。色が濃いほど多くのメッシュが重なっています。`,
  "accuracy.log": ({ name }) => `${name}：対数目盛。人口の少ないメッシュの誤差が分かります。`,
  "accuracy.map": ({ year }) => `誤差の分布（${year}年）`,
  "accuracy.mapCaption": ({ name, cells }) =>
    `${name}：${cells > 1 ? `${cells}×${cells} 区画` : "メッシュ"}ごとの推計人口 − 実績人口（人）。上が北です。`,
  "accuracy.tooFew": "過小",
  "accuracy.tooMany": "過大",
  "accuracy.by.size": "人口規模別",
  "accuracy.by.age": "年齢別",
  "accuracy.by.sex": "男女別",
  "accuracy.by.households": "世帯類型別",
  "accuracy.by.municipality": "市区町村別",
  "accuracy.group.size": "基準年の人口",
  "accuracy.group.age": "年齢",
  "accuracy.group.sex": "男女",
  "accuracy.group.households": "類型",
  "accuracy.group.municipality": "市区町村",
  "accuracy.row.male": "男",
  "accuracy.row.female": "女",
  "accuracy.row.households": "世帯総数",
  "accuracy.row.households_single": "単独世帯",
  "accuracy.row.households_elderly_single": "高齢単身世帯",
  "accuracy.row.households_elderly_couple": "高齢夫婦世帯",
  "accuracy.row.households_with_small_child": "6歳未満のいる世帯",
  "accuracy.municipalityNote": "人口の多い順。各メッシュは、陸地の面積が最も大きい市区町村に数えています。",
  "accuracy.more": ({ count }) => `残りの ${grouped(count)} 件（画面で開けます）`,

  "accuracy.scored": "評価の対象",
  "accuracy.cells": "メッシュ数",
  "accuracy.people": "人口",
  "accuracy.count.read": "検証年の調査から読み込み",
  "accuracy.count.outside": "対象外：行政区域の外",
  "accuracy.count.notInBase": "対象外：基準年のデータがない範囲",
  "accuracy.count.notInHeldOut": "対象外：検証年のデータがない範囲（基準年の値）",
  "accuracy.count.scored": "評価の対象",
  "accuracy.count.newlySettled": "うち過去の調査になく、0人と推計したもの",
  "accuracy.count.withAges": "うち年齢別にも評価したもの",
  "accuracy.warnings": "警告",
  "accuracy.repeat": "再現の方法",
  "accuracy.madeBy": ({ program }) => `${program} で作成しました。`,
  "accuracy.files": ({ count }) => `入力ファイル（${grouped(count)}）`,
  "accuracy.file": "ファイル",
  "accuracy.bytes": "バイト数",
};
