import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const FORMATS = ['bake', 'bakefile', 'gpr', 'mulle'];
const ENTRY_POINTS = ['cli', 'action'];
const ABOVE_RULES = [...ENTRY_POINTS, 'report', 'engine', 'host'];
const ABOVE_FORMATS = [...ABOVE_RULES, 'rules'];

function mustNotImport(files, folders) {
  const pattern = {
    regex: `^\\.\\.?/(.*/)?(${folders.join('|')})/`,
    message: 'Imports run one way; see docs/architecture.md.',
  };
  return { files, rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] } };
}

const otherFormats = (format) => FORMATS.filter((other) => other !== format);

export default defineConfig(
  { ignores: ['dist', 'test/cases', '.ci/tools'] },
  js.configs.recommended,
  {
    files: ['src/**/*.ts', 'rules/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['test/**/*.ts', 'scripts/**/*.js', '*.js'],
    extends: [tseslint.configs.recommended],
    rules: { 'no-undef': 'off' },
  },
  mustNotImport(['src/ir/**', 'src/workspace/**'], [...ABOVE_FORMATS, 'formats']),
  mustNotImport(['src/host/**'], [...ENTRY_POINTS, 'report', 'engine', 'rules', 'formats']),
  mustNotImport(['src/formats/*.ts'], ABOVE_FORMATS),
  mustNotImport(['rules/*.ts'], ABOVE_RULES),
  mustNotImport(['src/engine/**', 'src/report/**'], ENTRY_POINTS),
  FORMATS.flatMap((format) => [
    mustNotImport([`src/formats/${format}/**`], [...ABOVE_FORMATS, ...otherFormats(format)]),
    mustNotImport([`rules/${format}/**`], [...ABOVE_RULES, ...otherFormats(format)]),
  ]),
);
