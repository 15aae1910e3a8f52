import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A layer imports only from those before it. */
const LAYERS = [
  'core',
  'translations',
  'models',
  'dispatch',
  'theme',
  'widgets',
  'declarative',
  'designer',
  'keyboard-tools',
  'testing',
  'elements',
];
const WITHOUT_DOM = ['core', 'models'];
const WITHOUT_LIT = [...WITHOUT_DOM, 'dispatch'];

const layerRules = LAYERS.slice(0, -1).map((layer, index) => ({
  files: [`packages/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${LAYERS.slice(index + 1).join('|')})/`,
            message: `${layer} may import only from lower layers.`,
          },
          { regex: '^cutelit', message: 'Import the module itself, so that bundles stay small.' },
          ...(WITHOUT_LIT.includes(layer) ? [{ regex: '^@?lit', message: `${layer} works without Lit.` }] : []),
        ],
      },
    ],
    'no-restricted-globals': [
      'error',
      ...(WITHOUT_DOM.includes(layer) ? ['window', 'document', 'customElements'] : []),
    ],
  },
}));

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
    rules: {
      'no-new-func': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  ...layerRules,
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
