import type { VIEW as ENGLISH } from "../en/view.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";
import { VIEW_LEGEND } from "./view-legend.js";
import { VIEW_PAGE } from "./view-page.js";

export const VIEW: Translation<typeof ENGLISH> = {
  ...VIEW_LEGEND,
  ...VIEW_PAGE,
  "help.view": "保存した推計結果をブラウザーの地図で見る",
  "help.view.port": "127.0.0.1 のポート。0 は空いているもの（既定は 8410）",
  "help.view.noOpen": "ブラウザーを起動せず、アドレスだけを表示する",
  "help.view.open": "ブラウザーを起動する",
  "help.view.names": "市区町村コードと読み（かな・ローマ字）の表。検索に使う",
  "view.running": ({ url }) => `地図のアドレス: ${url}\n終了するには Ctrl+C を押してください。`,
  "view.noBrowser": ({ url }) => `ブラウザーを起動できませんでした。${url} をブラウザーで開いてください。`,
  "view.badPort": ({ port }) => [
    `--port に ${port} は指定できません。`,
    "65535 までの番号か、空いているポートを使う 0 を指定してください。",
  ],
  "view.portInUse": ({ port }) => [
    `ポート ${port} は使用中か、使用が許可されていません。`,
    "--port に別の番号か、空いているポートを使う 0 を指定してください。",
  ],
  "view.noNames": [
    "この表にはコードしかなく、名称の列がありません。",
    "「市区町村名」「カナ」「ローマ字」などの列を加えてください。",
  ],
  "view.emptyNames": ["この表には名称の入った行がありません。", "コードごとにカナかローマ字の名称を入れてください。"],
  "view.badCode": ({ text }) => [`${quote(text)} は市区町村コードではありません。`, "5桁か6桁で書いてください。"],
  "view.outOfRange": ({ name, value, least, most }) => [
    `${name} に ${quote(value)} は指定できません。`,
    `${least}〜${most} の整数を指定してください。`,
  ],
  "view.badSites": ({ sites, radii, leastMetres, mostMetres }) => [
    `地図で扱えるのは${sites}地点まで、半径は${leastMetres}m〜${mostMetres / 1000}kmを${radii}個までです。`,
    "それ以上は meshpop catchment を使ってください。",
  ],
  "view.area": ({ name }) => `範囲 ${quote(name)}`,
  "view.suggested": ({ rank }) => `有望地${rank}`,
  "view.badRows": ({ count }) => `読み込めない${count}行を除きました。`,
  "view.located": ({ coarse }) =>
    `住所は町丁目の代表点に置いています。必要ならピンを店の位置へ動かしてください。${coarse.length > 0 ? `次の地点は市区町村までしか特定できませんでした: ${some(coarse, 5)}` : ""}`,
  "view.wrongHost": "この地図は 127.0.0.1 か localhost で開いてください。",
  "view.foreignPage": "この要求は地図のページからしか受け付けません。",
  "view.tooLarge": ({ bodyBytes }) => `地図に一度に渡せるのは ${bodyBytes / 1e6} MB までです。`,
  "view.nothingHere": "このアドレスには何もありません。",
  "view.replaced": "推計結果のファイルが置き換えられました。新しい内容を読み込み直してください。",
  "view.unreadable": ({ why }) =>
    `推計結果のファイルが変更され、まだ読み込めません。読めるようになりしだい表示を再開します。${why}`,
  "view.fault": ({ stack }) => `地図のサーバーで不具合が起きました。開発者にお知らせください。\n${stack}`,
  "view.failed": "meshpop で不具合が起きました。起動した画面のメッセージを確認してください。",
};
