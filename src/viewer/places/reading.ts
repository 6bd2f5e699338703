/** One spelling for the sound of a name, whether it is written in hiragana, katakana or romaji of any system. */

const ROWS = {
  "": "あいうえお",
  k: "かきくけこ",
  g: "がぎぐげご",
  s: "さしすせそ",
  z: "ざじずぜぞ",
  t: "たちつてと",
  d: "だ・・でど",
  n: "なにぬねの",
  h: "はひふへほ",
  b: "ばびぶべぼ",
  p: "ぱぴぷぺぽ",
  m: "まみむめも",
  y: "や・ゆ・よ",
  r: "らりるれろ",
};

/** Small kana sound like large ones here, because the official code list long wrote them so. */
const SOUNDS = new Map([
  ...Object.entries(ROWS).flatMap(([consonant, kana]) =>
    Array.from(kana, (each, at) => [each, consonant + "aiueo"[at]] as const),
  ),
  ...Object.entries({
    わ: "wa",
    を: "o",
    ん: "n",
    ぢ: "zi",
    づ: "zu",
    ゃ: "ya",
    ゅ: "yu",
    ょ: "yo",
    っ: "tu",
    ゖ: "ga",
  }),
]);
SOUNDS.delete("・");

/** In order: Hepburn's spellings, a doubled consonant, a glide, and long vowels. */
const RESPELLINGS: readonly [RegExp, string][] = [
  [/sh/g, "sy"],
  [/ch/g, "ty"],
  [/j/g, "zy"],
  [/tsu/g, "tu"],
  [/f/g, "h"],
  [/yi/g, "i"],
  [/m(?=[bmp])/g, "n"],
  [/([kstp])\1/g, "tu$1"],
  [/([kgsztnhbpmr])y/g, "$1iy"],
  [/o[ou]+/g, "o"],
  [/u+/g, "u"],
];

/** Empty for text with anything but kana and Latin letters. */
export function soundOf(text: string): string {
  const plain = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[ァ-ヶ]/g, (katakana) => String.fromCharCode(katakana.charCodeAt(0) - 0x60))
    .replace(/[āīūēōâîûêô]/g, (long) => long.normalize("NFD")[0])
    .replace(/[\s'’・ー-]/g, "");
  const latin = Array.from(plain, (each) => SOUNDS.get(each) ?? each).join("");
  return /^[a-z]+$/.test(latin) ? RESPELLINGS.reduce((sound, [from, to]) => sound.replace(from, to), latin) : "";
}
