// A run ends before V8 has optimised most of its code, and until then `for (… of …)` makes two calls
// and an object for each item. So the bundle counts through whatever the types say is an array.
import { createRequire } from 'node:module';

const ts = createRequire(import.meta.url)('typescript');

/** An esbuild plugin for the project's own sources. */
export function indexedLoops() {
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const isArray = (type) =>
    type.isUnion()
      ? type.types.every(isArray)
      : checker.isArrayType(type) || checker.isTupleType(type);

  const rewritten = (node) => {
    if (
      ts.isForOfStatement(node) &&
      !node.awaitModifier &&
      isArray(checker.getTypeAtLocation(node.expression))
    ) {
      return `for (let $items = (${rewritten(node.expression)}), $index = 0; $index < $items.length; $index++) {
        ${node.initializer.getText()} = $items[$index];
        ${rewritten(node.statement)}
      }`;
    }
    const { text } = node.getSourceFile();
    let [result, position] = ['', node.getStart()];
    ts.forEachChild(node, (child) => {
      result += text.slice(position, child.getStart()) + rewritten(child);
      position = child.end;
    });
    return result + text.slice(position, node.end);
  };

  return {
    name: 'indexed-loops',
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const file = program.getSourceFile(path);
        return file && { contents: rewritten(file), loader: 'ts' };
      });
    },
  };
}
