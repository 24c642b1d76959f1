import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

const MACHINE = `^(node:.*|(${builtinModules.join('|')}|electron|better-sqlite3|ws)(/.*)?)$`;

/** Imports point one way, toward core. */
function forbidImports(files, patterns) {
  return { files, rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results', 'playwright-report', '**/*.generated.ts']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  svelte.configs.prettier,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
    // The type checker knows the names that exist only as types.
    rules: { 'no-undef': 'off' },
  },
  {
    files: ['{core,main,renderer}/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-explicit-any': 'error',
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  forbidImports(
    ['core/**/*.ts'],
    [
      { regex: MACHINE, message: 'core imports nothing from Node, Electron or SQLite.' },
      {
        regex: '^(\\.\\./)+(main|renderer)/|^svelte',
        message: 'core imports nothing from main or renderer.',
      },
    ],
  ),
  forbidImports(
    ['main/**/*.ts'],
    [{ regex: '^(\\.\\./)+renderer/', message: 'main does not import the renderer.' }],
  ),
  forbidImports(
    ['main/transport/{channel,client,messages}.ts'],
    [{ regex: MACHINE, message: 'The renderer imports this file, so it cannot use Node or Electron.' }],
  ),
  forbidImports(
    ['renderer/**/*.{ts,svelte}'],
    [
      { regex: MACHINE, message: 'The renderer is sandboxed: ask the engine.' },
      { regex: '^(\\.\\./)+main/api/', allowTypeImports: true, message: 'Import only the types of the API.' },
      {
        regex: '^(\\.\\./)+main/(?!api/|transport/(channel|client|messages)\\.ts$)',
        message: 'The renderer reaches main only through the API.',
      },
    ],
  ),
);
