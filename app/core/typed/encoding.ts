// Tells which encoding a user's file is in.
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | (typeof CODE_PAGES)[number];

/** What a file that is not Unicode may be in. A tie goes to the earlier. */
export const CODE_PAGES = ['gb18030', 'big5', 'windows-1252'] as const;

export interface EncodingGuess {
  /** Those in which the bytes are valid, the likeliest first. None if the file is no text. */
  readonly encodings: readonly Encoding[];
  /** The first reads oddly, or the second reads nearly as well. */
  readonly doubtful: boolean;
}

/** Bytes 0x80 to 0x9f of Windows-1252, which some versions of Node decode as Latin-1. */
const WINDOWS_MARKS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The text without its byte-order mark, or null if the bytes are not valid in that encoding. */
export function decodeAs(bytes: Uint8Array, encoding: Encoding): string | null {
  try {
    const text = new globalThis.TextDecoder(encoding, { fatal: true }).decode(bytes);
    return encoding === 'windows-1252'
      ? text.replace(/[\x80-\x9f]/g, (char) => WINDOWS_MARKS.charAt(char.charCodeAt(0) - 0x80))
      : text.replace(/^\ufeff+/, '');
  } catch {
    return null;
  }
}

/** UTF-16 shows itself by its mark, or by the zero bytes of its digits and punctuation. */
function unicodeFormOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 4096);
  if (!head.includes(0)) return 'utf-8';
  const zeros = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(0) + zeros(1) > 1) return zeros(1) >= zeros(0) ? 'utf-16le' : 'utf-16be';
  return 'utf-8';
}

/** The characters that have the two-byte codes from `first` to `last`. */
function repertoire(encoding: string, first: number, last: number): string[] {
  const bytes: number[] = [];
  for (let code = first; code <= last; code++) bytes.push(code >> 8, code & 0xff, 0x20);
  const text = new globalThis.TextDecoder(encoding).decode(Uint8Array.from(bytes));
  return text.match(/\p{Script=Han}/gu) ?? [];
}

/** GB 2312 and Big5 each set their everyday characters apart, as level 1. */
function everydayCharacters(): Set<string> {
  const simplified = Array.from({ length: 0xd8 - 0xb0 }, (_, row) =>
    repertoire('gb18030', 0xb0a1 + (row << 8), 0xb0fe + (row << 8)),
  );
  const marks = Array.from('，。、：；？！（）「」“”‘’—…');
  return new Set([...simplified.flat(), ...repertoire('big5', 0xa440, 0xc67e), ...marks]);
}

/** How many characters beyond ASCII are looked at. */
const SAMPLE = 2000;

/** From 0 to 1: the mean of `judge` over the characters beyond ASCII, which it gets in runs. */
function plausibility(text: string, judge: (run: string, inWord: boolean) => number): number {
  let [sum, count] = [0, 0];
  for (const { 0: run, index } of text.matchAll(/\P{ASCII}{1,100}/gu)) {
    const inWord = /[a-z]/i.test(text.charAt(index - 1) + text.charAt(index + run.length));
    sum += judge(run, inWord) * run.length;
    count += run.length;
    if (count >= SAMPLE) break;
  }
  return count ? sum / count : 1;
}

const WESTERN_MARKS = '‘’‚“”„–—…•€£¥¢°«»¿¡©®™§±½¼¾×÷·ºª²³µ´\u00a0';
const WESTERN_RUN = new RegExp(
  `^[${WESTERN_MARKS}]{0,3}([À-ÖØ-öø-ÿŒœŠšŽžŸ]{0,2})[${WESTERN_MARKS}]{0,3}$`,
);

/** Western text has an accent or two within a word, and marks. "Ã©" and "â€™" are UTF-8. */
function judgeWestern(run: string, inWord: boolean): number {
  const letters = /^[ÂÃâ]\P{L}/u.test(run) ? undefined : WESTERN_RUN.exec(run)?.[1];
  if (letters === undefined) return 0;
  return inWord || !letters || run.length === 1 ? 1 : 0;
}

/** Chinese read wrongly is full of rare characters, and a Western accent becomes a lone one. */
function chineseJudge(): (run: string, inWord: boolean) => number {
  const everyday = everydayCharacters();
  return (run, inWord) =>
    (Array.from(run).filter((char) => everyday.has(char)).length / run.length) *
    (inWord && run.length === 1 ? 0.5 : 1);
}

/** Below this a reading is odd, and it must lead the next by the margin to be beyond doubt. */
const [PLAUSIBLE, MARGIN] = [0.7, 0.25];

/** The line of the first stray byte in what is otherwise UTF-8, or null if the text is not that. */
export function damagedLine(bytes: Uint8Array): number | null {
  const text = new globalThis.TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const beyond = text.replace(/\p{ASCII}+/gu, '');
  const sound = beyond.replaceAll('\ufffd', '').length;
  // A code page makes a sound character only now and then, by chance.
  const isUtf8 = text.startsWith('\ufeff') || sound >= 3 * (beyond.length - sound);
  const at = text.indexOf('\ufffd');
  return isUtf8 && at >= 0 ? text.slice(0, at).split('\n').length : null;
}

export function guessEncoding(bytes: Uint8Array): EncodingGuess {
  const form = unicodeFormOf(bytes);
  if (decodeAs(bytes, form) !== null) return { encodings: [form], doubtful: false };
  if (form !== 'utf-8' || damagedLine(bytes)) return { encodings: [], doubtful: false };
  const judgeChinese = chineseJudge();
  const ranked = CODE_PAGES.flatMap((encoding) => {
    const text = decodeAs(bytes, encoding);
    const judge = encoding === 'windows-1252' ? judgeWestern : judgeChinese;
    return text === null ? [] : [{ encoding, score: plausibility(text, judge) }];
  }).sort((a, b) => b.score - a.score);
  const [best = 0, next = 0] = ranked.map(({ score }) => score);
  // Any bytes are valid Windows-1252, and nearly any Big5, so that alone does not make them text.
  const isText = ranked.some(
    ({ encoding, score }) =>
      encoding === 'gb18030' || (encoding === 'big5' ? score > 0 : score >= PLAUSIBLE),
  );
  return {
    encodings: isText ? ranked.map(({ encoding }) => encoding) : [],
    doubtful: best < PLAUSIBLE || best - next < MARGIN,
  };
}
