import { CodedError, type ErrorValues } from '../core/base/error';
import { toTraditional } from '../core/typed/script';
import { wordingOf, type CATALOGUES } from './catalogues';
import type { Message } from './message';

export type Language = 'zh-CN' | 'zh-TW' | 'en';

type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;
type Messages = Intersection<(typeof CATALOGUES)[number]>;
type Slots<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Slots<Rest>
  : never;
type SlotsOf<Key extends MessageKey> = Slots<Messages[Key][number]>;

export type MessageKey = keyof Messages;

/** The key of a message that takes no values. */
export type PlainKey = {
  [Key in MessageKey]: [SlotsOf<Key>] extends [never] ? Key : never;
}[MessageKey];

const COLUMNS = { 'zh-CN': 0, 'zh-TW': 1, en: 2 } as const;
let current: Language = 'zh-CN';

export const language = (): Language => current;

export function setLanguage(next: Language): void {
  current = next;
}

const filled = (text: string, values: ErrorValues = {}): string =>
  text.replace(/\{(\w+)\}/g, (slot, name: string) => String(values[name] ?? slot));

/** The current language's text of a message that is kept in a table rather than under a key. */
export const localize = (message: Message, values?: ErrorValues): string =>
  filled(message[COLUMNS[current]], values);

export function t(key: PlainKey): string;
export function t<Key extends MessageKey>(
  key: Key,
  values: Readonly<Record<SlotsOf<Key>, string | number>>,
): string;
export function t(key: string, values?: ErrorValues): string {
  const text = wordingOf(key, COLUMNS[current]);
  return text === undefined ? key : filled(text, values);
}

/** A message in every language, for searching. */
export const wordingsOf = (key: PlainKey): readonly string[] =>
  Object.values(COLUMNS).flatMap((column) => wordingOf(key, column) ?? []);

/** Symbols as the chart writes them: always Chinese, and traditional under 繁體. */
export const glyphs = (symbols: string): string =>
  current === 'zh-TW' ? toTraditional(symbols) : symbols;

/** Words an error for the user. */
export function describeError(error: unknown): string {
  if (error instanceof CodedError && error.cause instanceof CodedError)
    return describeError(error.cause);
  const text =
    error instanceof CodedError && wordingOf(`error.${String(error.code)}`, COLUMNS[current]);
  return text ? filled(text, error.values) : String(error);
}
