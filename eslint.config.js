import js from '@eslint/js';
import globals from 'globals';

export default [
  js.configs.recommended,
  {
    languageOptions: {globals: {...globals.browser, Galeward: 'readonly'}},
    rules: {
      curly: 'error',
      eqeqeq: 'error',
      'prefer-const': 'error',
      // Notes, names and log messages are text, and must never be parsed as HTML.
      'no-restricted-properties': ['error', {property: 'innerHTML'}, {property: 'outerHTML'}, {property: 'insertAdjacentHTML'}],
    },
  },
];
