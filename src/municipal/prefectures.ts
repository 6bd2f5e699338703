const NAMES = `北海道 Hokkaido,青森県 Aomori,岩手県 Iwate,宮城県 Miyagi,秋田県 Akita,山形県 Yamagata,福島県 Fukushima
茨城県 Ibaraki,栃木県 Tochigi,群馬県 Gunma,埼玉県 Saitama,千葉県 Chiba,東京都 Tokyo,神奈川県 Kanagawa
新潟県 Niigata,富山県 Toyama,石川県 Ishikawa,福井県 Fukui,山梨県 Yamanashi,長野県 Nagano,岐阜県 Gifu,静岡県 Shizuoka
愛知県 Aichi,三重県 Mie,滋賀県 Shiga,京都府 Kyoto,大阪府 Osaka,兵庫県 Hyogo,奈良県 Nara,和歌山県 Wakayama
鳥取県 Tottori,島根県 Shimane,岡山県 Okayama,広島県 Hiroshima,山口県 Yamaguchi,徳島県 Tokushima,香川県 Kagawa
愛媛県 Ehime,高知県 Kochi,福岡県 Fukuoka,佐賀県 Saga,長崎県 Nagasaki,熊本県 Kumamoto,大分県 Oita,宮崎県 Miyazaki
鹿児島県 Kagoshima,沖縄県 Okinawa`
  .split(/[,\n]/)
  .map((names) => names.split(" "));

/** The name of the prefecture that any code lies in, by its first two digits. */
export function prefectureName(code: string, language: "ja" | "en"): string | undefined {
  return NAMES[Number(code.slice(0, 2)) - 1]?.[language === "ja" ? 0 : 1];
}

/** `01` to `47`. */
export const PREFECTURE_CODES: readonly string[] = NAMES.map((_, index) => String(index + 1).padStart(2, "0"));

const BY_NAME = new Map(
  NAMES.flatMap(([japanese, english], index) =>
    [japanese, japanese.replace(/[都府県]$/, ""), english.toLowerCase()].map((name) => [name, PREFECTURE_CODES[index]]),
  ),
);

/** A prefecture's two digits, from `広島県`, `広島`, `hiroshima` or `hiroshima-ken`. */
export function prefectureCalled(name: string): string | undefined {
  const label = name.toLowerCase().replaceAll("ō", "o");
  return BY_NAME.get(label) ?? BY_NAME.get(label.replace(/-?(ken|fu|to|prefecture)$/, ""));
}

/** How many municipalities each has had since 2014, with Tokyo's wards and without other cities' wards. */
const SIZES = [
  179, 40, 33, 35, 25, 35, 59, 44, 25, 35, 63, 54, 62, 33, 30, 15, 19, 17, 27, 77, 42, 35, 54, 29, 19, 26, 43, 41, 39,
  30, 19, 19, 27, 23, 19, 24, 17, 20, 34, 60, 20, 21, 45, 18, 26, 43, 41,
];

/** The municipalities in a prefecture, or for `00000` in Japan. */
export function municipalitiesIn(code: string): number {
  return SIZES[Number(code.slice(0, 2)) - 1] ?? SIZES.reduce((total, size) => total + size);
}
