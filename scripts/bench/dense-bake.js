// The costliest bake files, most of them a product of two long lists, as files by path.
import { filled, half, numbered } from './filling.js';

const GCC = 'DefaultToolchain GCC\n';

const meta = (configs, adapts = '') => [['a/Project.meta', `Project {\n${configs}}\n${adapts}`]];
const block = (head, body) => `${head} {\n${body}}\n`;
const main = (body) => block('LibraryConfig M', GCC + body);
const mains = (body, fill = half) => fill((n) => block(`CustomConfig M${n}`, GCC + body(n)));
const plainMains = (fill) => mains(() => '', fill);
const differing = (dependency) =>
  mains((n) => `Set V, value: v${n}\nDependency config: ${dependency}\n`);
const chain = (body) =>
  half((n) => block(`CustomConfig D${n}`, `${n ? `Dependency config: D${n - 1}\n` : ''}${body}`));
const heirsOf = (parent, kind = 'CustomConfig') =>
  half((n) => `${kind} A${n}, extends: ${parent}\n`);
const adapt = (target, type, body = '', head = 'Adapt') =>
  block(head, block(`LibraryConfig ${target}, type: ${type}`, body));
const scoped = (scopes, target = 'M') =>
  block('Adapt', `${scopes}CustomConfig ${target}, type: extend\n`);
const include = (n) => `IncludeDir a${n}\n`;
const otherInclude = (n) => `IncludeDir b${n}\n`;
const collections = (text, configs) => [['a/Collection.meta', text], ...meta(configs)];

export const DENSEST_BAKE = {
  'densest file, bake': [['a/Project.meta', filled('Project {\n', 'a\n', '}\n')]],
  'the same with a syntax error, bake': [['a/Project.meta', filled('Project {\n', 'a\n', '{\n')]],
  'missing sources, bake': meta(main(numbered(() => 'Files a\n'))),
  'main configs in a chain, bake': meta(
    numbered((n) => block(`CustomConfig A${n}`, `${GCC}Dependency config: A${n + 1}\n`)),
  ),
  'heirs of one long config, bake': meta(
    block('CustomConfig B', GCC + half(include)) + heirsOf('B'),
  ),
  'main configs that differ × their dependencies, bake': meta(differing('D2000') + chain('')),
  'the same where each reads the difference, bake': meta(
    differing('D1500') + chain('IncludeDir "$(V)"\n'),
  ),
  'main configs × variables, bake': meta(
    differing('D') + block('CustomConfig D', `IncludeDir "${half(() => '$(V)')}"\n`),
  ),
  'main configs × missing projects, bake': meta(
    differing('D') +
      block(
        'CustomConfig D',
        half((n) => `Dependency a${n}\n`),
      ),
  ),
  'main configs × faults, bake': meta(
    plainMains() +
      block(
        'CustomConfig D',
        half(() => 'a\n'),
      ),
  ),
  'main configs × adapts, bake': meta(
    plainMains(),
    half(() => adapt('__MAIN__', 'extend', '', 'Adapt toolchain: TI')),
  ),
  'main configs × conditions, bake': meta(
    plainMains(),
    scoped(
      half((n) => `Scope s${n}, value: a\n`),
      '__MAIN__',
    ),
  ),
  'elements × remove adapts, bake': meta(
    main(half(include)),
    half((n) => adapt('M', 'remove', include(n))),
  ),
  'the same where they match nothing, bake': meta(
    main(half(include)),
    half((n) => adapt('M', 'remove', otherInclude(n))),
  ),
  'elements × those of one remove adapt, bake': meta(
    main(half(include)),
    adapt('M', 'remove', half(include)),
  ),
  'scopes × adapts, bake': meta(
    main(half((n) => `Scope s, value: v${n}\n`)),
    half((n) => scoped(`Scope s, value: v${n}\n`)),
  ),
  'values × patterns, bake': meta(
    main(`Scope s, value: "${half((n) => `v${n};`)}"\n`),
    scoped(`Scope s, value: "${half((n) => `w${n}*;`)}"\n`),
  ),
  'heirs × what they cannot hold, bake': meta(
    block(
      'LibraryConfig B',
      half((n) => `Files a${n}\n`),
    ) + heirsOf('B'),
  ),
  'heirs × toolchain parts, bake': meta(
    block(
      'CustomConfig B',
      block(
        'DefaultToolchain GCC',
        block(
          'Compiler C',
          half((n) => `Define a${n}\n`),
        ),
      ),
    ) + heirsOf('B'),
  ),
  'heirs × namesakes of their parent, bake': meta(half(() => 'CustomConfig B\n') + heirsOf('B')),
  'uses × Sets of one variable, bake': meta(
    main(half(() => 'Set W, value: "$(V)"\n') + half(() => 'Set V\n')),
  ),
  'a chain of collections × its exclusions, bake': collections(
    numbered((n) =>
      block(
        `Collection C${n}`,
        `Project a, config: M\nExclude a, config: X${n}\nSubCollection C${n + 1}\n`,
      ),
    ),
    main(''),
  ),
  'lines of a collection × main configs, bake': collections(
    block(
      'Collection C',
      numbered(() => 'Project a, config: "*"\n'),
    ),
    plainMains(half),
  ),
};
