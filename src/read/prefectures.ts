import { codeText } from "./values.js";

const NAMES = `北海道 hokkaido, 青森 aomori, 岩手 iwate, 宮城 miyagi, 秋田 akita, 山形 yamagata, 福島 fukushima,
  茨城 ibaraki, 栃木 tochigi, 群馬 gunma, 埼玉 saitama, 千葉 chiba, 東京 tokyo, 神奈川 kanagawa, 新潟 niigata,
  富山 toyama, 石川 ishikawa, 福井 fukui, 山梨 yamanashi, 長野 nagano, 岐阜 gifu, 静岡 shizuoka, 愛知 aichi, 三重 mie,
  滋賀 shiga, 京都 kyoto, 大阪 osaka, 兵庫 hyogo, 奈良 nara, 和歌山 wakayama, 鳥取 tottori, 島根 shimane, 岡山 okayama,
  広島 hiroshima, 山口 yamaguchi, 徳島 tokushima, 香川 kagawa, 愛媛 ehime, 高知 kochi, 福岡 fukuoka, 佐賀 saga,
  長崎 nagasaki, 熊本 kumamoto, 大分 oita, 宮崎 miyazaki, 鹿児島 kagoshima, 沖縄 okinawa`
  .split(/,\s+/)
  .map((pair) => new RegExp(`^(${pair.replace(" ", "[都府県]?|")}(-?(ken|fu|to|prefecture))?)$`));

/** `01` to `47`. */
export const PREFECTURES: readonly string[] = NAMES.map((_, index) => String(index + 1).padStart(2, "0"));

/** A prefecture's two digits, from `広島県`, `広島`, `Hiroshima`, `34` or `34000`. */
export function parsePrefectureName(text: string): string | undefined {
  const label = codeText(text).replaceAll("ō", "o");
  const digits = /^(\d\d?)(000)?$/.exec(label)?.[1];
  return PREFECTURES[digits ? Number(digits) - 1 : NAMES.findIndex((name) => name.test(label))];
}
