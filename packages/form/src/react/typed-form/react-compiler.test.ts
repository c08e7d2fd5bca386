// @vitest-environment jsdom
import { createRequire } from 'node:module';
import { transformSync } from '@babel/core';
import { fireEvent, render, screen } from '@testing-library/react';
import { createElement, version } from 'react';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { signUp } from '../../form/forms.fixture.js';
import { useTypedForm } from '../../react.js';
import { errorOf, leave, settled, type } from '../typing.fixture.js';

const source = `
  import { useTypedForm } from '@typefit/form/react';
  export function Page({ signUp }) {
    const form = useTypedForm({ form: signUp, mode: 'onTouched' });
    return <Fields form={form} />;
  }
  function Fields({ form: { getFieldProps, getErrorProps, formState, register, reset, watch } }) {
    return (
      <>
        <input aria-label="email" {...getFieldProps('email')} />
        <p {...getErrorProps('email')} />
        <input aria-label="age" {...register('age')} />
        <output>{watch('age')} {formState.isDirty ? 'dirty' : 'clean'}</output>
        <button onClick={() => reset()} />
      </>
    );
  }`;

function compiledPage() {
  const require = createRequire(`${import.meta.dirname}/`);
  const plugins = [[require('babel-plugin-react-compiler'), { target: version.split('.')[0] }]];
  const { code } = transformSync(source, {
    filename: 'page.jsx',
    plugins,
    parserOpts: { plugins: ['jsx'] },
  });
  expect(code.match(/= _c\(/g)).toHaveLength(2);
  const exports = {};
  const commonJs = ts.transpile(code, { module: 'commonjs', jsx: 'react-jsx' }, 'page.jsx');
  new Function('exports', 'require', commonJs)(exports, (name) =>
    name.startsWith('@typefit') ? { useTypedForm } : require(name),
  );
  return exports.Page;
}

test('a page that the React Compiler has memoised shows fresh data, also after a reset', async () => {
  render(createElement(compiledPage(), { signUp }));
  await leave('email');
  expect(errorOf('email')).toBe('This is required.');
  await type('email', 'ada@example.com');
  expect(errorOf('email')).toBeUndefined();
  await type('age', '20');
  expect(screen.getByRole('status').textContent).toBe('20 dirty');
  await settled(() => fireEvent.click(screen.getByRole('button')));
  expect(screen.getByRole('status').textContent).toBe(' clean');
  await type('age', '30');
  expect(screen.getByRole('status').textContent).toBe('30 dirty');
});
