import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { read } from '../workspace/repository.js';
import { withScratchFiles } from '../workspace/scratch.js';
import { examplesIn } from './examples.js';

const recipes = examplesIn('docs/recipes.md');

function escapeHatches(node) {
  const isCast = ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type);
  const isHatch = isCast || ts.isNonNullExpression(node) || node.kind === ts.SyntaxKind.AnyKeyword;
  return isHatch ? [node.getText()] : node.getChildren().flatMap(escapeHatches);
}
const hatchesIn = (code) =>
  escapeHatches(ts.createSourceFile('a.ts', code, ts.ScriptTarget.Latest, true));

test('each heading has one program with Typefit, and one without if it says so', () => {
  const page = read('docs/recipes.md');
  const plain = recipes.filter(({ code }) => !code.includes('@typefit'));
  expect(plain).toHaveLength(page.match(/^Plain TypeScript does/gm).length);
  expect(recipes).toHaveLength(page.match(/^## /gm).length + plain.length);
});

test('a cast would be noticed', () => {
  expect(hatchesIn('let a: any = [b as 1, c!, d as const];')).toEqual(['any', 'b as 1', 'c!']);
});

test.each(recipes)('$name runs, has no cast or any, and shows a rejected call', async (recipe) => {
  const { name, code } = recipe;
  expect(hatchesIn(code)).toEqual([]);
  expect(code).toMatch(/assert\.\w+\([\s\S]*@ts-expect-error/);
  await withScratchFiles({ [name]: code }, (folder) => import(join(folder, name)));
});
