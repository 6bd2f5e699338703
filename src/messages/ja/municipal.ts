import type { MUNICIPAL as ENGLISH } from "../en/municipal.js";
import type { Translation } from "../entry.js";
import { AREAS } from "./municipal-areas.js";
import { MUNICIPAL_COMMAND } from "./municipal-command.js";
import { RATIOS } from "./municipal-ratios.js";
import { SERIES } from "./municipal-series.js";
import { TOTALS } from "./municipal-totals.js";
import { SCENARIOS } from "./scenarios.js";

export const MUNICIPAL: Translation<typeof ENGLISH> = {
  ...AREAS,
  ...SCENARIOS,
  ...MUNICIPAL_COMMAND,
  ...RATIOS,
  ...SERIES,
  ...TOTALS,
  "help.municipal.mergers": "変更された市区町村コードの対応表（from,to）",
  "help.municipal.level": "政令指定都市を市全体（既定）と区ごとのどちらで扱うか",
  "help.municipal.scope": "総人口と日本人の両方がある表で、どちらを使うか",
  "help.municipal.foreign": "日本人だけの表に加える外国人住民",
  "help.municipal.births": "年・母の年齢別の出生数",
  "help.municipal": "国勢調査や住民基本台帳から市区町村の将来人口を男女・年齢別に推計する",
  "help.municipal.to": "推計の最終年",
  "help.municipal.out": "出力する .csv か .xlsx",
  "help.municipal.validate": "最新の表を伏せて推計し、誤差を測る",
  "help.municipal.area": "この市区町村・都道府県だけを推計する",
  "help.municipal.birthYears": "出生率を平均する直近の年数（既定は 5）",
  "help.municipal.ratios": "変化率を都道府県の値に寄せる（既定）か、実測のまま使うか",
  "help.municipal.mortality": "生残率の改善が続く（既定。raw を除く）とするか、実績のままとするか",
  "help.municipal.step": "1期の年数（既定は表から判断）",
  "help.municipal.intervals": "変化率を平均する直近の期間の数（既定は 1）",
  "help.municipal.skip": "これらの年に終わる期間を除く",
  "help.municipal.childWoman": "どの子ども女性比を使うか（既定は own）",
  "help.municipal.survival": "コーホート要因法に使う生命表または生残率",
  "help.municipal.migration": "将来の純移動率（--survival が必要）",
  "help.municipal.singleAges": "5歳階級を各歳に分ける。通常は same-age",
  "help.municipal.april": "補間により各年4月1日の値を出す",
};
