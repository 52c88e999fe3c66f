import { isUtf8 } from 'node:buffer';
import { type Encoding, Source } from '../base/source.js';

const BOMS = {
  utf8: Buffer.from([0xef, 0xbb, 0xbf]),
  utf16le: Buffer.from([0xff, 0xfe]),
  utf16be: Buffer.from([0xfe, 0xff]),
};

export function decode(path: string, bytes: Buffer): Source {
  const marked = (['utf8', 'utf16le', 'utf16be'] as const).find(
    (encoding) =>
      bytes[0] === BOMS[encoding][0] &&
      BOMS[encoding].equals(bytes.subarray(0, BOMS[encoding].length)),
  );
  const content = marked ? bytes.subarray(BOMS[marked].length) : bytes;
  const declared = marked ?? unmarkedUtf16(content) ?? 'utf8';
  const encoding = declared === 'utf8' && !isUtf8(content) ? 'latin1' : declared;
  return new Source(path, toText(content, encoding), encoding, marked !== undefined);
}

/** The bytes that `decode` would read this source from. */
export function encode({ text, encoding, hasBom }: Source): Buffer {
  const content =
    encoding === 'utf16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, encoding);
  const bom = BOMS[encoding === 'latin1' ? 'utf8' : encoding];
  return hasBom ? Buffer.concat([bom, content]) : content;
}

function toText(content: Buffer, encoding: Encoding): string {
  if (encoding !== 'utf16be') return content.toString(encoding);
  const wholeUnits = content.subarray(0, content.length - (content.length % 2));
  return Buffer.from(wholeUnits).swap16().toString('utf16le');
}

/** Build files begin with ASCII, which in UTF-16 has a zero in every other byte. */
function unmarkedUtf16({ 0: first, 1: second, 2: third, 3: fourth }: Buffer): Encoding | undefined {
  if (first && second === 0 && third && fourth === 0) return 'utf16le';
  if (first === 0 && second && third === 0 && fourth) return 'utf16be';
  return undefined;
}
