// Small random changes to a set of files, the same ones for the same seed.

const TOKEN = /--.*|"(?:[^"\n]|"")*"|\w+|:=|=>|\S/g;

function piecesOf(text, pattern) {
  return [...text.matchAll(pattern)]
    .filter(([piece]) => !piece.trimStart().startsWith('--'))
    .map(({ 0: piece, index }) => ({ text: piece, start: index, end: index + piece.length }));
}

function replace(text, { start, end }, replacement) {
  return text.slice(0, start) + replacement + text.slice(end);
}

/** A misspelling of the piece, or another of its sort, so that most of these mutants still parse. */
function renamed(piece, pieces, random) {
  const sort = (text) => text.replace(/^(?:(")|(\w)).*/s, (_, quote) => quote ?? 'w');
  if (random.below(2)) {
    const alike = pieces.filter(({ text }) => sort(text) === sort(piece.text));
    return random.pick(alike).text;
  }
  const letters = [...piece.text.matchAll(/[a-z]/gi)];
  if (letters.length === 0) return random.pick(pieces).text;
  const { index } = random.pick(letters);
  return replace(piece.text, { start: index, end: index + 1 }, 'x');
}

function changeText(text, action, pieces, separator, random) {
  const index = random.below(pieces.length);
  const piece = pieces[index];
  switch (action) {
    case 'drop':
      return replace(text, piece, '');
    case 'duplicate':
      return replace(text, piece, piece.text + separator + piece.text);
    case 'rename':
      return replace(text, piece, renamed(piece, pieces, random));
    default: {
      const next = pieces[index + 1] ?? piece;
      return replace(replace(text, next, piece.text), piece, next.text);
    }
  }
}

function changeFiles(files, action, path, random) {
  const other = random.pick([...files.keys()]);
  const content = files.get(path);
  if (action === 'swap') {
    files.set(path, files.get(other)).set(other, content);
    return `with ${other}`;
  }
  if (action !== 'duplicate') files.delete(path);
  if (action === 'drop') return '';
  const folder = other.slice(0, other.lastIndexOf('/') + 1);
  const name = path.slice(path.lastIndexOf('/') + 1);
  const target = action === 'rename' ? path.replace(/(\.\w+)?$/, 'x$1') : folder + name;
  files.set(target, content);
  return `to ${target}`;
}

const SWITCHES = `-j0 -s -k -m -we -g -O2 -gnata -fstack-check -nostdinc -cargs -largs -gargs
  -Wall -fPIC -Isrc -lm -E -p -XA=b -eL`.split(/\s+/);

/** Few cases have a package Builder, so some mutants are given one. */
function withBuilder(text, random) {
  const index = random.pick(['"Ada"', '"C"', 'others']);
  const items = [random.pick(SWITCHES), random.pick(SWITCHES)].map((item) => `"${item}"`);
  const builder = `package Builder is for Switches (${index}) use (${items.join(', ')}); end Builder;`;
  return text.replace(/\bend\s+[\w.]+\s*;\s*$/i, (end) => `${builder}\n${end}`);
}

/** `files` maps paths to their text; only `buildFiles` are read when `main` is loaded. */
export function mutate({ files: original, buildFiles, main }, random) {
  const files = new Map(original);
  if (random.below(10) === 0) {
    files.set(main, withBuilder(files.get(main), random));
    return { files, description: `add a package Builder to ${main}` };
  }
  const action = random.pick(['drop', 'swap', 'rename', 'duplicate']);
  const unit = random.pick(['token', 'token', 'line', 'line', 'file']);
  const others = [...files.keys()].filter((path) => path !== main);
  if (unit === 'file' && others.length > 0) {
    const path = random.pick(others);
    const detail = changeFiles(files, action, path, random);
    return { files, description: `${action} the file ${path} ${detail}`.trimEnd() };
  }

  const path = random.pick(buildFiles);
  const text = files.get(path);
  const [pattern, separator] = unit === 'line' ? [/^.*\S.*$/gm, '\n'] : [TOKEN, ' '];
  files.set(path, changeText(text, action, piecesOf(text, pattern), separator, random));
  return { files, description: `${action} a ${unit === 'line' ? 'line' : 'token'} of ${path}` };
}
