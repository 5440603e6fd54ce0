import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import FOLDERS from './folders.json' with { type: 'json' };

// The faces ask the folders before them, and never PostgreSQL itself.
const FACES = ['web', 'cli'];
const NO_SQL = 'web/ and cli/ hold no SQL; put the statement in the folder that it is about.';
const SQL_PACKAGES = { regex: '^(kysely|pg)($|[-/])|/db/expressions', message: NO_SQL };
const SQL_METHODS =
  'query|transaction|executeQuery|selectFrom|selectNoFrom|insertInto|updateTable|deleteFrom|mergeInto';
const SQL_CALL = { selector: `CallExpression[callee.property.name=/^(${SQL_METHODS})$/]`, message: NO_SQL };

// A folder may import only from the folders before it.
const layerRules = FOLDERS.slice(0, -1).map((layer, index) => {
  const later = `^(\\.\\.\\x2F)+(${FOLDERS.slice(index + 1).join('|')})\\x2F`;
  const message = `${layer}/ may import only from the folders before it; see docs/architecture.md.`;
  const isFace = FACES.includes(layer);
  return {
    files: [`${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: later, message }, ...(isFace ? [SQL_PACKAGES] : [])] }],
      'no-restricted-syntax': [
        'error',
        { selector: `ImportExpression[source.value=/${later}/]`, message },
        ...(isFace ? [SQL_CALL] : []),
      ],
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
