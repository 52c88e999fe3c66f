import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { nativePaths } from '../src/host/native.js';

const { absolute, fromNative } = nativePaths('C:\\work\\app', win32);

test.for([
  ['src\\lib', 'src/lib', 'C:\\work\\app\\src\\lib'],
  ['c:\\WORK\\App\\src', 'src', 'C:\\work\\app\\src'],
  ['..\\libs', '../libs', 'C:\\work\\libs'],
  ['C:/libs', '../../libs', 'C:\\libs'],
  ['D:\\libs\\ada', '../D:/libs/ada', 'D:\\libs\\ada'],
  ['D:\\', '../D:', 'D:\\'],
  ['\\\\server\\share\\libs', '../UNC:/server/share/libs', '\\\\server\\share\\libs'],
])('on Windows, %s is %s and leads to %s', ([written, path, native]) => {
  expect(fromNative(written)).toBe(path);
  expect(fromNative(path)).toBe(path);
  expect(win32.normalize(absolute(path))).toBe(native);
});

test('elsewhere, a name with a colon is a name like any other', () => {
  expect(nativePaths('/work/app', posix).absolute('../D:/libs')).toBe('/work/D:/libs');
});
