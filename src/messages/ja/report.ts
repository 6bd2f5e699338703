import { grouped } from "../../numbers.js";
import type { REPORT as ENGLISH } from "../en/report.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";
import { REPORT_PAGES } from "./report-pages.js";

export const REPORT: Translation<typeof ENGLISH> = {
  ...REPORT_PAGES,
  "help.report": "市区町村や地区の将来人口レポートを作る（A4 で印刷できます）",
  "help.report.area": "市区町村・政令市・都道府県のコードか名称（既定は推計範囲全体）",
  "help.report.townBoundaries": "地区別の表に使うポリゴン。--area がなければ、その範囲のレポートになる",
  "help.report.district": "対象にする町丁・字や地区の名称かコード",
  "help.report.scenario": "レポートの基本にするシナリオ（既定は trend）",
  "help.report.year": "最終年。地図はこの年を示す（既定は推計結果の最終年）",
  "help.report.title": "レポートの表題",
  "help.report.out": "書き出す .html ファイル",
  "help.picture.map": ".png の色分け（既定は population）",
  "help.picture.who": ".png の対象。65+、f20-39、households など（既定は総人口）",
  "help.picture.title": ".png の表題で、地域名の代わりに使う語句",
  "help.picture.pixels": ".png の幅と高さ（既定は 1600x1200）",
  "report.tooManySites": ({ pages, most }) => [
    `レポートが${grouped(pages)}地点分になります。上限は${grouped(most)}地点です。`,
    "地点のファイルを分けるか、競合店に「競合」列で印を付けるか、.xlsx に書き出してください。",
  ],
  "report.noDifference": [
    "レポートには --difference を指定できません。",
    "指定を外してください。レポートには各シナリオが趨勢と並べて載ります。",
  ],
  "report.noDistricts": [
    "この推計結果には町丁・字の境界がないため、--district で選べません。",
    "--town-boundaries で地区のポリゴンを指定してください。",
  ],
  "report.districtsOutside": [
    "レポートの対象範囲に、地区が1つもありません。",
    "--town-boundaries、--area、推計結果が同じ地域のものか確認してください。",
  ],
  "report.tooManyDistricts": ({ count, most }) => [
    `地区別の表が${grouped(count)}地区になります。上限は${grouped(most)}地区です。`,
    "--area で絞るか、meshpop export --by town で全地区を書き出してください。",
  ],
  "report.unknownDistrict": ({ name, known }) => [
    `対象範囲に ${quote(name)} という地区はありません。`,
    known.length > 0 ? `次から選んでください: ${some(known)}` : "--area を確認してください。",
  ],
  "report.ambiguousDistrict": ({ name, homes }) => [
    `${quote(name)} という地区は複数の市区町村にあります（${some(homes)}）。`,
    "--area で市区町村を指定してください。",
  ],
  "report.districtsOverlap":
    "重なり合う地区があります。重なった部分の人口は各地区に分けるため、単独で集計した場合より少なくなります。居住誘導区域と都市機能誘導区域のように内側にある区域は、別々のレポートにしてください。",
  "report.badPixels": ({ text, least, most, longest }) => [
    `--pixels に ${quote(text)} は指定できません。`,
    `1920x1080 のように書いてください。各辺は ${least}〜${most}、長辺は短辺の${longest}倍までです。`,
  ],
  "report.longTitle": ({ most }) => ["--title が長すぎて画像に収まりません。", `${most}文字までにしてください。`],
  "report.noMeasure": ({ measure, known }) => [
    `この推計結果からは ${measure} の地図を作れません。`,
    `--map は ${some(known)} から選んでください。size には世帯数、difference にはシナリオ、empty には推計のやり直しが必要です。`,
  ],
  "report.takesNoGroup": ({ measure }) => [`${measure} の地図は総人口が対象です。`, "--who の指定を外してください。"],
  "report.badWho": ({ text, known }) => [
    `--who に ${quote(text)} は指定できません。`,
    `65+ や f20-39 のような年齢か、${some(known)} のいずれかを指定してください。`,
  ],
  "report.noPicture": ({ flag }) => [
    `--${flag} は画像のための指定ですが、--out に .png がありません。`,
    "--out map.png のように加えるか、指定を外してください。",
  ],
  "report.oneMap": ({ heading }) => `画像に描けるのは1つの年・1つのシナリオです。「${heading}」を描きました。`,
  "report.cellsOnly": "画像は推計結果のメッシュのまま描くため、--by は反映されません。",
  "report.missingCharacters": ({ characters }) =>
    `画像のフォントにない文字（${some(characters)}）を 〓 に置き換えました。表題の語句は --title で変えられます。`,
};
