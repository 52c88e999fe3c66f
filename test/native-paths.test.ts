import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { fromNative, toNative } from '../src/workspace/native.js';

const ROOT = 'C:\\work\\app';

test.for([
  ['src\\lib', 'src/lib', 'C:\\work\\app\\src\\lib'],
  ['c:\\WORK\\App\\src', 'src', 'C:\\work\\app\\src'],
  ['..\\libs', '../libs', 'C:\\work\\libs'],
  ['C:/libs', '../../libs', 'C:\\libs'],
  ['D:\\libs\\ada', '../D:/libs/ada', 'D:\\libs\\ada'],
  ['D:\\', '../D:', 'D:\\'],
  ['\\\\server\\share\\libs', '../UNC:/server/share/libs', '\\\\server\\share\\libs'],
])('on Windows, %s is %s and leads to %s', ([written, path, native]) => {
  expect(fromNative(ROOT, written, win32)).toBe(path);
  expect(fromNative(ROOT, path, win32)).toBe(path);
  expect(toNative(ROOT, path, win32)).toBe(native);
});

test('elsewhere, a name with a colon is a name like any other', () => {
  expect(toNative('/work/app', '../D:/libs', posix)).toBe('/work/D:/libs');
});
