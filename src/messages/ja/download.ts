import { grouped } from "../../numbers.js";
import type { DOWNLOAD as ENGLISH } from "../en/download.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";

export const DOWNLOAD: Translation<typeof ENGLISH> = {
  "help.download": "都道府県の国勢調査メッシュ・行政区域・社人研推計を取得する",
  "help.download.prefecture": "都道府県の名前かコード。全国は all",
  "help.download.out": "保存先のフォルダー（既定は meshpop-data）",
  "help.download.size": "メッシュの一辺（既定は 500m）",
  "help.download.by": "メッシュ統計表の区切り方（既定は prefecture）",
  "help.download.mirror": "公表元の代わりに問い合わせるサーバー",
  "help.download.pause": "リクエストの間隔（既定は 2 秒）",
  "help.download.timeout": "応答を待つ時間（既定は 120 秒）",
  "help.download.force": "編集済みの設定ファイルを上書きする",
  "help.download.with": "町丁・字の境界（towns）や、住所の位置を調べる住所データ（gazetteer）も取得する",
  "download.notAPrefecture": ({ text }) => [
    `${quote(text)} は都道府県として読めません。`,
    "広島県のような名前か 1～47 のコード、全国なら all を指定してください。",
  ],
  "download.badMirror": ({ text }) => [
    `--mirror に ${quote(text)} は指定できません。`,
    "http://localhost:8080 のような URL を指定してください。",
  ],
  "download.badPause": ({ pause, least }) => [
    `--pause に ${pause} は指定できません。`,
    `${least}～3600 秒で指定してください。`,
  ],
  "download.badTimeout": ({ timeout }) => [
    `--timeout に ${timeout} は指定できません。`,
    "0 より大きく 3600 以下の秒数を指定してください。",
  ],
  "download.badProxy": ({ name }) => [
    `環境変数 ${name} の値を HTTP プロキシのアドレスとして読めません。`,
    "http://ホスト:ポート か http://ユーザー:パスワード@ホスト:ポート の形で、パスワード中の # は %23 と書いてください。",
  ],
  "download.failed": ({ address, reason, mayBeBySquare }) => [
    `${address} から取得できませんでした。${reason}。`,
    `同じコマンドで続きから再開できます。${mayBeBySquare ? "--by square を試すか、" : ""}ブラウザーでこの名前に保存してもかまいません。`,
  ],
  "download.retry": ({ file, reason, seconds }) => `${file}: ${reason}。${seconds}秒後にやり直します。`,
  "download.fetchedAgain": ({ file, reason }) => `${file} を取得し直します。${reason}。`,
  "download.kept": ({ file }) =>
    `${file} は出力する内容と異なるため、そのまま残します。上書きするには --force を付けてください。`,
  "download.noSquares": ({ squares }) =>
    `1次メッシュ ${some(squares, 50)} の統計表はどちらの国勢調査にもありません。人が住む区画であれば、もう一度実行してください。`,
  "download.noHouseholds": ({ areas, reason }) =>
    `${some(areas, 50)} の世帯数を含む統計表を取得できませんでした。${reason}。人口は推計できます。世帯も推計するには、もう一度実行してください。`,
  "download.reason.status": ({ status }) => `サーバーがステータス ${status} を返しました`,
  "download.reason.stayAway": ({ seconds }) => `サーバーから${seconds}秒待つよう求められました`,
  "download.reason.silent": ({ seconds }) => `サーバーから${seconds}秒間応答がありません`,
  "download.reason.connection": ({ cause, proxy }) =>
    `${proxy ? `プロキシ ${proxy} 経由の` : ""}接続に失敗しました（${cause}。${proxy ? "直接つなぐホストは環境変数 NO_PROXY に設定します" : "プロキシが必要な職場では環境変数 HTTPS_PROXY を設定します"}）`,
  "download.reason.certificate": ({ cause }) =>
    `証明書を信頼できません（${cause}。通信を検査している職場では、その証明書のファイルを環境変数 NODE_EXTRA_CA_CERTS に設定します）`,
  "download.reason.proxyPassword":
    "プロキシの認証が必要です（http://ユーザー:パスワード@ホスト:ポート の形で設定します）",
  "download.reason.proxyStatus": ({ status }) => `プロキシがステータス ${status} を返しました`,
  "download.reason.tooLarge": "応答が大きすぎます",
  "download.reason.webPage": "ファイルの代わりにウェブページが返されました",
  "download.reason.otherContent": "中身が想定と異なります",
  "download.reason.damaged": "ファイルが壊れています",
  "download.stage.boundaries": "行政区域と市区町村別推計",
  "download.stage.mesh": "メッシュ統計表",
  "download.stage.households": "世帯数",
  "download.stage.extras": "町丁・字と住所データ",
  "download.summary": ({ fetched, megabytes, kept, credits, settings }) =>
    `${fetched}件（${grouped(megabytes, 1)} MB）を取得しました。取得済みは${kept}件です。\n公表時に記載する出典は ${credits} にあります。\n次に実行するコマンド: meshpop project --config ${settings}`,
};
