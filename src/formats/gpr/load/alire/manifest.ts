import { folderOf } from '../../../../base/paths.js';
import type { Fact } from '../../../../model/facts.js';
import type { Tree } from '../../../../syntax/tree.js';
import type { Entry, Export, Manifest, Pin, Qualified } from '../../model/alire/manifest.js';
import { rootTableOf, type TomlValue } from '../../syntax/toml.js';
import { CATEGORIES, CONFIGURATION_KEYS, MANIFEST_KEYS, PROFILES } from '../../tables/alire.js';
import { invalid, TableReader, valueOf, wrongKind } from './tables.js';
import { readVariable } from './variables.js';

const GENERATED = { generate_gpr: '.gpr', generate_ada: '.ads', generate_c: '.h' };

/** A manifest that names no crate gives only what is wrong with it. */
export function readManifest(tree: Tree, system: string): Manifest | Fact[] {
  const reader = new TableReader(system);
  const root = rootTableOf(tree);
  const top = reader.entriesOf(root);
  if (top.length === 0) return [];
  const named = valueOf(top, 'name');
  if (named?.kind !== 'string' || !/^[a-z\d_.]{1,64}$/.test(named.text)) {
    const value = named ?? { kind: 'string', text: '', at: root.at };
    return [
      wrongKind(
        value,
        'the name of the crate',
        'a quoted name of lower-case letters, digits and "_"',
      ),
    ];
  }

  // Only some versions of alr take a dot, and what they generate for it is not known.
  if (named.text.includes('.')) return [];

  const name = { text: named.text, span: named.at };
  const [version, projectFiles] = [valueOf(top, 'version'), valueOf(top, 'project-files')];
  const configuration = reader.table(top, 'configuration');
  const output = valueOf(configuration, 'output_dir');
  checkKeys(reader, top, configuration);
  return {
    path: tree.source.path,
    folder: folderOf(tree.source.path),
    name,
    version: version && reader.stringsOf(version)[0],
    dependencies: reader.table(top, 'depends-on').map(({ key, isCertain }) => ({
      text: key.text.toLowerCase(),
      span: key.span,
      isCertain,
    })),
    pins: reader.table(top, 'pins').map((entry) => readPin(reader, entry)),
    projectFiles: projectFiles
      ? reader.stringsOf(projectFiles)
      : [{ text: `${name.text}.gpr`, span: name.span, isCertain: true }],
    namesProjectFiles: projectFiles !== undefined,
    isImportedAutomatically: reader.flag(top, 'auto-gpr-with', true),
    importsAutomatically: reader.flag(configuration, 'auto_gpr_with', true),
    externals: reader
      .table(top, 'gpr-set-externals')
      .flatMap((entry) => readExport(reader, entry, entry.key, true)),
    environment: reader
      .qualified(top, 'environment')
      .flatMap((entry) => readExport(reader, entry, entry.qualifier, entry.key.text === 'set')),
    outputFolder: output?.kind === 'string' ? output.text : 'config',
    generates: reader.flag(configuration, 'disabled', false)
      ? undefined
      : Object.entries(GENERATED)
          .filter(([key]) => reader.flag(configuration, key, true))
          .map(([, ending]) => ending),
    variables: reader.table(configuration, 'variables').map((entry) => readVariable(reader, entry)),
    values: reader.qualified(configuration, 'values'),
    profiles: readProfiles(reader, top),
    switches: readSwitches(reader, top),
    switchesAt: root.entries.get('build-switches')?.key.span,
    runsCommands: mentionsCommand(valueOf(top, 'actions')),
    facts: reader.facts,
  };
}

function checkKeys(reader: TableReader, top: Entry[], configuration: Entry[]): void {
  for (const { key } of configuration) reader.checkSpelling('key', key, CONFIGURATION_KEYS);
  for (const { key, value } of top) {
    reader.checkSpelling('key', key, MANIFEST_KEYS);
    if (['depends-on', 'pins'].includes(key.text) && value.kind !== 'array')
      reader.facts.push({
        kind: 'syntax-error',
        at: key.span,
        found: key.text,
        reason: 'gpr/single-table',
      });
  }
}

function readPin(reader: TableReader, entry: Entry): Pin {
  const path = reader.within(entry).find(({ key }) => key.text === 'path');
  const crate = { text: entry.key.text.toLowerCase(), span: entry.key.span };
  return { crate, path: path && reader.string(path, 'the path of a pin') };
}

function readExport(
  reader: TableReader,
  entry: Entry,
  name: Export['name'],
  isWhole: boolean,
): Export[] {
  const value = reader.string(entry, `external ${name.text}`);
  return value ? [{ name, value, isWhole }] : [];
}

function readProfiles(reader: TableReader, top: readonly Entry[]): Entry[] {
  const entries = reader.table(top, 'build-profiles');
  for (const { value } of entries) checkWord(reader, value, 'a build profile', PROFILES);
  return entries;
}

function readSwitches(reader: TableReader, top: readonly Entry[]): Qualified[] {
  const entries = reader.qualified(top, 'build-switches');
  const profiles = ['*', ...PROFILES];
  for (const { qualifier, key, value } of entries) {
    const category = CATEGORIES.get(key.text.toLowerCase());
    if (!profiles.includes(qualifier.text.toLowerCase()))
      reader.recordUnknown('build profile', qualifier, profiles);
    if (category) checkWord(reader, value, key.text, [...category.choices.keys()]);
    else reader.checkSpelling('category of switches', key, [...CATEGORIES.keys()]);
  }
  return entries;
}

function checkWord(
  reader: TableReader,
  value: TomlValue,
  what: string,
  allowed: readonly string[],
): void {
  if (value.kind === 'string' && !allowed.includes(value.text.toLowerCase()))
    reader.facts.push({ ...invalid(value, what), allowed });
}

/** On any system, since the files that a command writes there are then expected everywhere. */
function mentionsCommand(value: TomlValue | undefined): boolean {
  if (value?.kind === 'array') return value.items.some(mentionsCommand);
  if (value?.kind === 'table')
    return [...value.entries.values()].some((entry) => mentionsCommand(entry.value));
  return value?.kind === 'string' && /^(?:pre.build|post.fetch)$/i.test(value.text);
}
