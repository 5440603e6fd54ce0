import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import FOLDERS from './folders.json' with { type: 'json' };

// A folder may import only from the folders before it.
const layerRules = FOLDERS.slice(0, -1).map((layer, index) => {
  const later = `^(\\.\\.\\x2F)+(${FOLDERS.slice(index + 1).join('|')})\\x2F`;
  const message = `${layer}/ may import only from the folders before it; see docs/architecture.md.`;
  return {
    files: [`${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: later, message }] }],
      'no-restricted-syntax': ['error', { selector: `ImportExpression[source.value=/${later}/]`, message }],
    },
  };
});

export default defineConfig(
  { ignores: ['dist/', 'spica-data/'] },
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['**/*.ts'],
    ignores: ['test/**', 'vitest.config.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/explicit-function-return-type': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  { rules: { eqeqeq: 'error', 'no-control-regex': 'off' } },
  layerRules,
);
