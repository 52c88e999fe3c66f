// The published rules against import cycles leave out imports of types, which tangle a design as much.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import ts from 'typescript';
import { forEachImport } from './imports.js';

const importsByFile = new Map();

function fileNamed(specifier, importer) {
  const path = resolve(dirname(importer), specifier).replace(/\.js$/, '.ts');
  return specifier.startsWith('.') && path.endsWith('.ts') && existsSync(path) ? [path] : [];
}

function importsOf(file) {
  if (!importsByFile.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    importsByFile.set(
      file,
      importedFiles.flatMap(({ fileName }) => fileNamed(fileName, file)),
    );
  }
  return importsByFile.get(file);
}

/** The shortest chain of imports between two files, if there is one. */
function chainBetween(start, end) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === end) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

export default {
  meta: { type: 'problem', messages: { circle: 'This import leads back here: {{chain}}.' } },
  create(context) {
    return forEachImport((source) => {
      for (const imported of fileNamed(source.value, context.filename)) {
        const chain = chainBetween(imported, context.filename)?.map((file) => basename(file));
        if (!chain) continue;
        context.report({ node: source, messageId: 'circle', data: { chain: chain.join(' -> ') } });
      }
    });
  },
};
