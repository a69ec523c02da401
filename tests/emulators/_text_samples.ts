/** Seeded samples of each kind of hard text. They come from the runtime's Unicode data, and not from our tables. */

import { seeded } from "../support/random.ts";

const SAMPLES_A_KIND = 150;
const { pick, below } = seeded(23);

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i));
const ALL = [...range(0xa0, 0xd7ff), ...range(0xe000, 0x33fff)];
const having = (pattern) => ALL.filter((character) => pattern.test(character));
const word = (characters) => Array.from({ length: 1 + below(4) }, () => pick(characters)).join("");
const isEmoji = (text) => /^\p{RGI_Emoji}$/v.test(text);

const LATIN = range(0x61, 0x7a);
const TONES = range(0x1f3fb, 0x1f3ff);
const INDICATORS = range(0x1f1e6, 0x1f1ff);
const EMOJI = having(/[\p{Emoji_Presentation}--\p{Emoji_Component}]/v);
const TEXT_EMOJI = having(/[\p{Emoji}--\p{Emoji_Presentation}]/v);
const TONE_BASES = having(/\p{Emoji_Modifier_Base}/u);
const MARKS = having(/[\p{Mn}\p{Me}]/u);
const SPACING_MARKS = having(/\p{Mc}/u);
const FORMATS = [..."\u00ad\u200b\u200c\u200d\u200e\u2060\ufeff"];
const ACCENTED = having(/\p{sc=Latin}/u).map((letter) => letter.normalize("NFD")).filter((text) => text.length > 1);
const CJK = [having(/\p{sc=Han}/u), range(0x3041, 0x3096), range(0xac00, 0xd7a3), range(0xff01, 0xff9f)];
const AMBIGUOUS = [range(0x3b1, 0x3c1), range(0x410, 0x44f), range(0x2460, 0x24e9), range(0x2500, 0x254b), [
  ..."§±×…→○★",
]];
const LETTERS = having(/[\p{L}--\p{sc=Han}--\p{sc=Hangul}]/v);

const FLAGS = INDICATORS.flatMap((first) => INDICATORS.map((second) => first + second)).filter(isEmoji);
const tags = (text) => String.fromCodePoint(...[...text].map((letter) => 0xe0000 + letter.codePointAt(0)));
const REGION_FLAGS = ["gbeng", "gbsct", "gbwls"].map((region) => `🏴${tags(`${region}\x7f`)}`);

const PARTS = [...EMOJI, ...TEXT_EMOJI.map((emoji) => `${emoji}\ufe0f`)];
const toned = (bases) => bases.flatMap((base) => ["", ...TONES].map((tone) => base + tone));
const joined = (firsts, lasts) =>
  firsts.flatMap((first) => lasts.map((last) => `${first}\u200d${last}`)).filter(isEmoji);
const JOINED = [
  joined(toned([..."👩👨🧑"]), PARTS),
  joined(toned(TONE_BASES), ["♀️", "♂️"]),
  joined([..."🐻🐕🐈🐦🏴😮😵😶🙂🍋🍄", "❤️", "🏳️", "👁️", "⛓️"], PARTS),
  joined(["👨‍👩", "👩‍👩‍👧", "👨‍👨‍👦", "👩🏽‍🤝", "👩‍❤️", "👩🏻‍❤️‍💋"], toned([..."👧👦👩👨"])),
];

/** The scripts of India share one layout, from Devanagari to Malayalam. */
function indic(make) {
  const base = 0x900 + 0x80 * below(9);
  const from = (first, last) => pick(range(base + first, base + last).filter((each) => /\p{Assigned}/u.test(each)));
  return make({ consonant: () => from(0x15, 0x39), vowel: () => from(0x3e, 0x4c), virama: from(0x4d, 0x4d) });
}

const KINDS = {
  "CJK": () => word(pick(CJK)),
  "letters of any script": () => word(LETTERS),
  "ambiguous width": () => word(pick(AMBIGUOUS)),
  "emoji": () => pick(EMOJI),
  "new emoji": () => pick(EMOJI.filter((emoji) => emoji >= "\u{1fa70}" && emoji.length > 1)),
  "joined emoji": () => pick(pick(JOINED)),
  "flags": () => pick(below(10) > 0 ? FLAGS : REGION_FLAGS),
  "skin tones": () => pick(TONE_BASES) + pick(TONES),
  "variation selectors": () => pick(TEXT_EMOJI.concat([..."⌚⌛☔☕⚡⚽⭐👍🌍"])) + pick(["\ufe0f", "\ufe0e"]),
  "keycaps": () => `${pick([..."0123456789#*"])}\ufe0f\u20e3`,
  "accents": () => word(ACCENTED),
  "any combining mark": () => pick(LATIN) + pick(MARKS),
  "any spacing mark": () => pick(LATIN) + pick(SPACING_MARKS),
  "Indic syllables": () => indic(({ consonant, vowel }) => consonant() + vowel()),
  "Indic conjuncts": () => indic(({ consonant, vowel, virama }) => consonant() + virama + consonant() + vowel()),
  "Thai": () => pick(range(0xe01, 0xe2e)) + pick(range(0xe30, 0xe39)) + pick(["", ...range(0xe48, 0xe4b)]),
  "Arabic and Hebrew": () => word(pick([range(0x627, 0x63a).concat(range(0x641, 0x652)), range(0x5d0, 0x5ea)])),
  "Hangul jamo": () => word(CJK[2]).normalize("NFD"),
  "format characters": () => pick(LATIN) + pick(FORMATS) + pick(LATIN),
};

/** As many of each kind, so that each counts the same. */
export const SAMPLES = Object.entries(KINDS).flatMap(([kind, make]) =>
  Array.from({ length: SAMPLES_A_KIND }, () => ({ kind, text: make() }))
);
