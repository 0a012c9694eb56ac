import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { layersRule } from './scripts/layers.mjs';
import { CLASSES } from './scripts/loaded-later.mjs';

const pageOnlyGlobals = Object.keys(globals.browser).filter(
  (name) => !(name in globals.builtin) && name !== 'structuredClone',
);

const refuse = (message, names) => names.map((name) => ({ name, message }));
const NW = refuse('Only app/platform uses NW.js.', ['nw', 'chrome']);
const NODE = refuse('This folder does not use Node.', ['process', 'require', 'Buffer', 'global']);
const DIALOGS = refuse('Use a dialog of the app.', ['alert', 'confirm', 'prompt']);
const DOM = refuse('This folder has no DOM.', pageOnlyGlobals);

const KONVA = `/^(${Object.values(CLASSES).flat().join('|')})$/`;

const HTML_SINKS = [
  'innerHTML',
  'outerHTML',
  'insertAdjacentHTML',
  'createContextualFragment',
  'srcdoc',
];

export default defineConfig(
  { ignores: ['build/', 'dist/', '.cache/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'prefer-const': 'error' } },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    // Tests also hold functions that run in the page.
    files: ['test/**'],
    languageOptions: { globals: { ...globals.mocha, ...globals.browser, nw: 'readonly' } },
  },
  {
    files: ['app/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { project: { rules: { layers: layersRule } } },
    rules: {
      'project/layers': 'error',
      'no-eval': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: "CallExpression[callee.property.name='on'][callee.object.property.name='App']",
          message: "In NW.js 0.87 App.on('open') fires only once. Use App.onOpen.addListener.",
        },
        {
          selector: `:matches([operator='instanceof'][right.name=${KONVA}], [superClass.name=${KONVA}])`,
          message: "The build lets Konva's classes serve `new` alone (scripts/loaded-later.mjs).",
        },
      ],
      'no-restricted-imports': ['error', ...refuse('Write node: before it.', builtinModules)],
      'no-restricted-globals': ['error', ...NW, ...DIALOGS],
      'no-restricted-properties': [
        'error',
        ...HTML_SINKS.map((property) => ({
          property,
          message: 'The page has Node: HTML is code.',
        })),
        ...DIALOGS.map(({ name, message }) => ({ object: 'window', property: name, message })),
        { object: 'document', property: 'write' },
      ],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { files: ['app/platform/**/*.ts'], rules: { 'no-restricted-globals': ['error', ...DIALOGS] } },
  {
    files: ['app/views/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', ...NW, ...NODE, ...DIALOGS] },
  },
  {
    files: ['app/{core,locales,text}/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', ...NW, ...NODE, ...DOM] },
  },
);
