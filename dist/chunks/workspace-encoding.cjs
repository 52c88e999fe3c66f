'use strict';
const {
  Source
} = require("./base-source.cjs");

// src/workspace/encoding.ts
var BOMS = { utf8: [239, 187, 191], utf16le: [255, 254], utf16be: [254, 255] };
var BY_FIRST_BYTE = new Map(
  ["utf8", "utf16le", "utf16be"].map((encoding) => [BOMS[encoding][0], encoding])
);
var STRICT_UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
var UTF8 = new TextEncoder();
var UNITS_AT_ONCE = 8192;
function decode(path, bytes) {
  const marked = markOf(bytes);
  const content = marked ? bytes.subarray(BOMS[marked].length) : bytes;
  const declared = marked ?? unmarkedUtf16(content) ?? "utf8";
  const text = declared === "utf8" ? utf8Text(content) : utf16Text(content, declared);
  const encoding = text === void 0 ? "latin1" : declared;
  return new Source(path, text ?? textOfUnits(content), encoding, marked !== void 0);
}
function encode({ text, encoding, hasBom }) {
  const content = bytesOf(text, encoding);
  if (!hasBom) return content;
  const bom = BOMS[encoding === "latin1" ? "utf8" : encoding];
  const bytes = new Uint8Array(bom.length + content.length);
  bytes.set(bom);
  bytes.set(content, bom.length);
  return bytes;
}
function bytesOf(text, encoding = "utf8") {
  if (encoding === "utf8") return UTF8.encode(text);
  if (encoding === "latin1") return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) {
    view.setUint16(2 * at, text.charCodeAt(at), encoding === "utf16le");
  }
  return new Uint8Array(view.buffer);
}
function textOfUnits(units) {
  let text = "";
  for (let start = 0; start < units.length; start += UNITS_AT_ONCE) {
    text += String.fromCharCode(...units.subarray(start, start + UNITS_AT_ONCE));
  }
  return text;
}
function markOf(bytes) {
  const encoding = BY_FIRST_BYTE.get(bytes[0]);
  return encoding && BOMS[encoding].every((byte, at) => bytes[at] === byte) ? encoding : void 0;
}
function utf8Text(content) {
  try {
    return STRICT_UTF8.decode(content);
  } catch {
    return void 0;
  }
}
function utf16Text(content, encoding) {
  const view = new DataView(content.buffer, content.byteOffset, content.byteLength);
  const units = new Uint16Array(Math.floor(content.length / 2));
  return textOfUnits(units.map((_, at) => view.getUint16(2 * at, encoding === "utf16le")));
}
function unmarkedUtf16({
  0: first,
  1: second,
  2: third,
  3: fourth
}) {
  if (first && second === 0 && third && fourth === 0) return "utf16le";
  if (first === 0 && second && third === 0 && fourth) return "utf16be";
  return void 0;
}

module.exports = {
  decode,
  encode,
  bytesOf,
  textOfUnits
};
