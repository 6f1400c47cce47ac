import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

const NODE_GLOBALS = [
  'Buffer',
  'process',
  'global',
  'require',
  'setImmediate',
  'clearImmediate',
  '__dirname',
  '__filename',
];

export default defineConfig(
  globalIgnores(['dist', 'cdk.out', 'coverage', 'results']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // These also run in a browser.
    files: ['{engine,tabular,catalogue,reports,kinds,jobs,library}/**'],
    rules: {
      'no-restricted-globals': ['error', { globals: NODE_GLOBALS, checkGlobalObject: true }],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'MemberExpression[object.type="MetaProperty"][property.name!="url"]',
          message: 'A browser has only import.meta.url.',
        },
      ],
    },
  },
  {
    files: ['engine/steel/{en1993,own}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: [
            ':matches(Program, ExportNamedDeclaration) > VariableDeclaration[kind="let"]',
            'NewExpression[callee.name=/^Weak/]',
            'AssignmentExpression[operator="??="][left.type="MemberExpression"][left.computed=false]',
          ].join(),
          message: 'A rule keeps no state. Cache its result in ../candidate/, or in the problem that applies it.',
        },
      ],
    },
  },
  {
    files: ['test/**', '**/*.js'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
);
