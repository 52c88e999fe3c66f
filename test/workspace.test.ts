import { overlayOf } from '../src/workspace/overlay.js';
import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { extensionOf, joinPath, relativePath, stemOf } from '../src/base/paths.js';
import { discover } from '../src/workspace/discover.js';
import { decode, encode } from '../src/workspace/encoding.js';
import { emptyWorkspace } from '../src/workspace/memory.js';
import { overlayFile } from '../src/workspace/overlay.js';

test("paths are joined and taken apart as by Node's own functions", () => {
  const name = fc.constantFrom('a', 'b.c', '.d', 'e.f.g', 'h.', '..i', '.', '..', '');
  const path = fc.array(name, { maxLength: 6 }).map((names) => names.join('/'));
  const property = fc.property(path, path, (a, b) => {
    expect(joinPath(a, b)).toBe(posix.join('.', a, b).replace(/\/$/, ''));
    expect(relativePath(`/${a}`, `/${b}`)).toBe(posix.relative(`/${a}`, `/${b}`));
    expect(extensionOf(a)).toBe(posix.extname(a));
    expect(stemOf(a)).toBe(posix.basename(a, posix.extname(a)));
  });
  fc.assert(property, { numRuns: 2000, seed: 1 });
});

test('any bytes are decoded so that they can be written back', () => {
  const start = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff], [65, 0, 66, 0]);
  const property = fc.property(start, fc.uint8Array(), (first, rest) => {
    const bytes = Uint8Array.from([...first, ...rest]);
    const source = decode('file', bytes);
    const isUtf16 = source.encoding.startsWith('utf16');
    const whole = bytes.subarray(0, bytes.length - (isUtf16 ? bytes.length % 2 : 0));
    expect([...encode(source)]).toEqual([...whole]);
    if (!isUtf16) expect(source.encoding).toBe(isUtf8(bytes) ? 'utf8' : 'latin1');
  });
  fc.assert(property, { numRuns: 2000, seed: 1 });
});

describe('a workspace in memory', () => {
  const files = { '.gitignore': 'obj/\n', 'src/a.gpr': 'é', 'obj/b.gpr': Uint8Array.of(0xe9) };
  const workspace = emptyWorkspace().withOverlay(overlayOf(Object.entries(files)));

  test('holds texts and bytes, and nothing else', () => {
    expect(workspace.name).toBe('workspace');
    expect(workspace.read('src/a.gpr')).toMatchObject({ text: 'é', encoding: 'utf8' });
    expect(workspace.read('obj/b.gpr')).toMatchObject({ text: 'é', encoding: 'latin1' });
    expect(workspace.resolve('src', '../../workspace/obj')).toBe('obj');
    expect(workspace.kind(workspace.resolve('src', '/etc'))).toBe('outside');
  });

  test('follows its .gitignore', () => {
    const { candidates } = discover(workspace, {
      isCandidate: (name) => name.endsWith('.gpr'),
      isExcluded: () => false,
      isRequested: () => false,
    });
    expect(candidates.map(({ path }) => path)).toEqual(['src/a.gpr']);
  });

  test('gives one source for a file that two overlays share', () => {
    const shared = ['src/a.gpr', overlayFile('edited')];
    const first = workspace.withOverlay(new Map([shared]));
    const second = workspace.withOverlay(new Map([shared, ['c.gpr', overlayFile('new')]]));
    expect(second.read('src/a.gpr')).toBe(first.read('src/a.gpr'));
    expect(second.read('obj/b.gpr')).toBe(workspace.read('obj/b.gpr'));
    expect(second.readUpTo('src/a.gpr', 3)).toBe('too-large');
  });
});
