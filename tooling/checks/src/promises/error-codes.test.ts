import ts from 'typescript';
import { expect, test } from 'vitest';
import { filesMatching, PACKAGE_SOURCE, read } from '../workspace/repository.js';

/** The expression that a node gives as an error code, if it gives one. */
function codeExpression(node) {
  const callee =
    (ts.isCallExpression(node) || ts.isNewExpression(node)) && node.expression.getText();
  if (callee === 'TypefitError') return node.arguments[0];
  if (callee === 'refuse') return node.arguments[3];
  return ts.isVariableDeclaration(node) && /^(CODE|INVALID_[A-Z]+)$/.test(node.name.getText())
    ? node.initializer
    : undefined;
}

function codesIn(node) {
  const own =
    codeExpression(node)
      ?.getText()
      .match(/(?<=')[a-z-]+(?=')/g) ?? [];
  return [...own, ...node.getChildren().flatMap(codesIn)];
}

test('the errors page lists exactly the codes that the packages throw', () => {
  const thrown = filesMatching(PACKAGE_SOURCE).flatMap((path) =>
    codesIn(ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest, true)),
  );
  const [, section] = read('docs/errors.md').split(/^## /m);
  const listed = section.match(/(?<=^\| `)[a-z-]+/gm);
  expect(listed.toSorted()).toEqual([...new Set(thrown)].sort());
});
