import { grouped, signed } from "../../numbers.js";
import type { SCENARIOS as ENGLISH } from "../en/scenarios.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";

export const SCENARIOS: Translation<typeof ENGLISH> = {
  "help.scenarios": "趨勢と並べて推計する、出生率・移動・目標人口の仮定の表",
  "scenario.none": ["見出しの下にシナリオがありません。", "data-samples/scenarios を参考に行を加えてください。"],
  "scenario.tooMany": ({ count, most }) => [
    `シナリオが${count}件あり、上限の${most}件を超えています。`,
    "表を分けて実行してください。",
  ],
  "scenario.tooManyRows": ({ most }) => [
    `行数が上限の${grouped(most)}行を超えています。`,
    "同じ仮定の地域は、コードを空欄にするか都道府県でまとめてください。",
  ],
  "scenario.badName": ({ name, most }) => [
    `${name ? `${quote(name)} はシナリオ名に使えません` : "この行にはシナリオ名がありません"}。`,
    `各行に、カンマを含まない${most}文字以内の名前を書いてください。`,
  ],
  "scenario.isTrend": ["trend は、仮定を加えない推計（趨勢）の名前です。", "別のシナリオ名にしてください。"],
  "scenario.fertilityRange": ({ value, least, most }) => [
    `合計特殊出生率に ${value} は指定できません。`,
    `1.8 のように、${least}～${most} の値を書いてください。`,
  ],
  "scenario.migrationRange": ({ value, least, most }) => [
    `純移動が続く割合に ${value} は指定できません。`,
    `人数ではなく、${least}～${most} の割合を書いてください。0 は移動均衡、0.5 か 50% は半減、1 は趨勢どおりです。`,
  ],
  "scenario.migrationAndTarget": [
    "この行には移動と目標人口の両方がありますが、目標人口は移動を増減して達成するものです。",
    "どちらか一方にしてください。",
  ],
  "scenario.contradicts": ({ line, year }) => [
    `${line}行目に、同じシナリオ・地域・年（${year}年）の別の値があります。`,
    "どちらか一方にしてください。",
  ],
  "scenario.otherName": ({ area, name }) => [
    `コードは ${area} のものですが、名前 ${quote(name)} は別の地域です。`,
    "どちらかを直してください。",
  ],
  "scenario.counted": ({ year, first }) => [
    `${first}年までは実績があるため、${year}年をシナリオで変えることはできません。`,
    `${first}年より後の年を書いてください。`,
  ],
  "scenario.targetTooLate": ({ year, last }) => [
    `${year}年の目標ですが、推計は${last}年までです。`,
    "--to を延ばすか、目標の年を早めてください。",
  ],
  "scenario.targetsTooClose": ({ year, other }) => [
    `${other}年と${year}年の目標は、同じ5年の期間に入っています。`,
    "どちらか一方にしてください。",
  ],
  "scenario.partOfArea": ({ area }) => [
    `${area} 全体の目標ですが、推計しているのはその一部だけです。`,
    "全体を推計するか、市区町村ごとの目標にしてください。",
  ],
  "scenario.outOfReach": ({ population, year, least, most }) => [
    `${year}年の${grouped(population)}人は、移動では達成できません（可能な範囲は${grouped(least)}～${grouped(most)}人）。`,
    "人数とコードを確認してください。コードが空欄のときは、全地域の合計の目標になります。",
  ],
  "scenario.empty": ({ name }) => `シナリオ ${quote(name)} には仮定がないため、趨勢と同じ結果になります。`,
  "scenario.noEffect": ({ last }) => `この行の仮定は、${last}年までの推計には影響しません。`,
  "scenario.noTotals": ({ areas }) =>
    `${some(areas)} は合わせる先の市区町村別人口がないため、どのシナリオでも趨勢のままです。`,
  "scenario.unlikely": ({ netMovers, trendNetMovers }) =>
    `この目標には年${signed(netMovers)}人の純移動が必要です（趨勢は年${signed(trendNetMovers)}人）。実現できる水準か確認してください。`,
  "scenario.everywhere": "全地域",
  "scenario.note": ({
    scenario,
    area,
    population,
    to,
    trendPopulation,
    netMovers,
    from,
    trendNetMovers,
    fertilityToday,
  }) =>
    `${scenario}（${area}）: ${to}年に${grouped(population)}人（趨勢 ${grouped(trendPopulation)}人）。${from}年からの純移動は年${signed(netMovers)}人（趨勢 ${signed(trendNetMovers)}人）。現在の合計特殊出生率は ${grouped(fertilityToday, 2)} としています。`,
  "scenario.needsTo": ["シナリオには推計する年が必要です。", "--to で年を指定してください。"],
};
