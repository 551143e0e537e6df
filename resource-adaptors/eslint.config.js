import js from '@eslint/js';
import globals from 'globals';

export default [
  {ignores: ['**/{dom,ladder,map,tables}.js']},
  js.configs.recommended,
  {
    languageOptions: {globals: {...globals.browser, L: 'readonly'}},
    rules: {curly: 'error', eqeqeq: ['error', 'always', {null: 'ignore'}], 'no-sequences': ['error', {allowInParentheses: false}]},
  },
];
