import { type Encoding, Source } from '../base/source.js';

const BOMS = { utf8: [0xef, 0xbb, 0xbf], utf16le: [0xff, 0xfe], utf16be: [0xfe, 0xff] } as const;

const BY_FIRST_BYTE = new Map<number | undefined, keyof typeof BOMS>(
  (['utf8', 'utf16le', 'utf16be'] as const).map((encoding) => [BOMS[encoding][0], encoding]),
);

const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const UTF8 = new TextEncoder();

/** Far fewer than a call can take as arguments. */
const UNITS_AT_ONCE = 8192;

export function decode(path: string, bytes: Uint8Array): Source {
  const marked = markOf(bytes);
  const content = marked ? bytes.subarray(BOMS[marked].length) : bytes;
  const declared = marked ?? unmarkedUtf16(content) ?? 'utf8';
  const text = declared === 'utf8' ? utf8Text(content) : utf16Text(content, declared);
  const encoding = text === undefined ? 'latin1' : declared;
  return new Source(path, text ?? textOfUnits(content), encoding, marked !== undefined);
}

/** The bytes that `decode` would read this source from. */
export function encode({ text, encoding, hasBom }: Source): Uint8Array {
  const content = bytesOf(text, encoding);
  if (!hasBom) return content;
  const bom = BOMS[encoding === 'latin1' ? 'utf8' : encoding];
  const bytes = new Uint8Array(bom.length + content.length);
  bytes.set(bom);
  bytes.set(content, bom.length);
  return bytes;
}

export function bytesOf(text: string, encoding: Encoding = 'utf8'): Uint8Array {
  if (encoding === 'utf8') return UTF8.encode(text);
  if (encoding === 'latin1') return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) {
    view.setUint16(2 * at, text.charCodeAt(at), encoding === 'utf16le');
  }
  return new Uint8Array(view.buffer);
}

/** A character for each unit. TextDecoder would take Latin-1 for Windows-1252, and mend UTF-16. */
export function textOfUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let start = 0; start < units.length; start += UNITS_AT_ONCE) {
    text += String.fromCharCode(...units.subarray(start, start + UNITS_AT_ONCE));
  }
  return text;
}

function markOf(bytes: Uint8Array): keyof typeof BOMS | undefined {
  const encoding = BY_FIRST_BYTE.get(bytes[0]);
  return encoding && BOMS[encoding].every((byte, at) => bytes[at] === byte) ? encoding : undefined;
}

function utf8Text(content: Uint8Array): string | undefined {
  try {
    return STRICT_UTF8.decode(content);
  } catch {
    return undefined;
  }
}

function utf16Text(content: Uint8Array, encoding: Encoding): string {
  const view = new DataView(content.buffer, content.byteOffset, content.byteLength);
  const units = new Uint16Array(Math.floor(content.length / 2));
  return textOfUnits(units.map((_, at) => view.getUint16(2 * at, encoding === 'utf16le')));
}

/** Build files begin with ASCII, which in UTF-16 has a zero in every other byte. */
function unmarkedUtf16({
  0: first,
  1: second,
  2: third,
  3: fourth,
}: Uint8Array): Encoding | undefined {
  if (first && second === 0 && third && fourth === 0) return 'utf16le';
  if (first === 0 && second && third === 0 && fourth) return 'utf16be';
  return undefined;
}
