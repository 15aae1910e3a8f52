import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';
import { owners, stateOwners } from './tools/lint/state-owners.js';

export default [
  { ignores: ['dist', 'site', '.cache', '**/node_modules'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // A class gets the types of its declared members by merging with an interface.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
      '@typescript-eslint/no-this-alias': 'off',
    },
  },
  {
    files: ['packages/**/*.ts'],
    plugins: { cutelit: { rules: { 'state-owners': stateOwners } } },
    rules: {
      'cutelit/state-owners': ['error', owners],
      'no-new-func': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['packages/{core,models}/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['window', 'document', 'customElements', 'Node', 'Element', 'HTMLElement', 'getComputedStyle'].map(
          (name) => ({ name, message: 'The core and the models work without a DOM.' }),
        ),
      ],
    },
  },
  {
    files: ['tools/**', 'bench/**', 'test/runner/**', 'test/node/**', '*.config.*'],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
];
