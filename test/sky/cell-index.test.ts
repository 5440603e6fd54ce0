import { expect, it } from 'vitest';
import { indexCells, overlapKeys } from '../../sky/cell-index.js';
import { parseMoc } from '../../sky/moc-ascii.js';
import { packMoc } from '../../sky/packed-moc.js';

it('a small region is looked up by its keys, but one of 200 square degrees is not', () => {
  const [, key] = indexCells(packMoc(parseMoc('6/100')));
  expect(overlapKeys(parseMoc('3/0-1'))).toContain(key);
  expect(overlapKeys(parseMoc('2/0'))).toBeUndefined();
});
