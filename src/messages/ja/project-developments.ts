import { grouped } from "../../numbers.js";
import type { PROJECT_DEVELOPMENTS as ENGLISH } from "../en/project-developments.js";
import { quote, type Translation } from "../entry.js";

export const PROJECT_DEVELOPMENTS: Translation<typeof ENGLISH> = {
  "development.outside": ({ label }) => [`${label}は境界の外にあります。`, "位置を確認してください。"],
  "development.nobodyThere": ({ label }) => [
    `${label}は、人の住んでいない場所からの転出になっています。`,
    "位置を確認してください。",
  ],
  "development.notCovered": ({ label, zone }) => [
    `${label}は、メッシュのない ${zone} にあります。`,
    "その地域のメッシュを加えるか、位置を確認してください。",
  ],
  "development.past": ({ label, year, baseYear }) =>
    `${label}は${year}年のもので、${baseYear}年の国勢調査に含まれているため除きます。`,
  "development.tooLate": ({ label, year, lastYear }) =>
    `${label}は${year}年のもので、推計の最終年（${lastYear}年）より後のため除きます。`,
  "development.partlyOutside": ({ label, percent }) =>
    `${label}は面積の${grouped(percent)}%しか境界内にありません。全員をその部分に配置します。`,
  "development.tooFewToRemove": ({ label, removed, people, year }) =>
    `${label}の転出は${grouped(people)}人のうち${grouped(removed)}人にとどまります。${year}年にはその年齢の住民がそれ以上いません。`,
  "development.undone": ({ label, town, year, undone, people }) =>
    `${label}は${year}年の ${town} の人口に収まらず、${grouped(people)}人のうち${grouped(undone)}人分が打ち消されます。市区町村の人口そのものが変わる計画なら、市区町村別の表にも反映してください。`,
  "development.large": ({ label, town }) =>
    `${label}は ${town} にとって大きく、市区町村の人口は変えないため、ほかのメッシュがその分増減します。市区町村の人口そのものが変わる計画なら、市区町村別の表にも反映してください。`,
  "development.underPaper":
    "paper は、開発で入る人にも近傍の過去の変化率をそのまま当てはめます。blend をおすすめします。",
  "development.ownScenario": ({ name }) =>
    `シナリオの表に ${quote(name)} がないため、趨勢に開発だけを加えたシナリオとします。`,
};
