import { render } from '@testing-library/react';
import { expectRefusal } from '@typefit/testing/refusal';
import { memo, StrictMode, Suspense } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { createWeightedTable, useVariant, VariantProvider } from '../index.js';

const tableOf = (...items) =>
  createWeightedTable(items.map((item, at) => ({ item, weight: at === 0 ? 1 : 0 })));
const only = tableOf('a', 'unweighted');

function Variant({ table = only, id = 17, salt = 'buy' }) {
  return useVariant(table, id, { salt });
}

function start(props, children = <Variant />) {
  const onExposure = vi.fn();
  const page = (now, inside = children) => (
    <StrictMode>
      <VariantProvider onExposure={(exposure) => onExposure(exposure)} {...now}>
        {inside}
      </VariantProvider>
    </StrictMode>
  );
  const { container, rerender } = render(page(props));
  return {
    text: () => container.textContent,
    show: (...args) => rerender(page(...args)),
    exposures: () => onExposure.mock.calls.flat(),
  };
}

test('an exposure is reported once for each table, key, salt and item', () => {
  const table = tableOf('a', 'b');
  const { show, exposures } = start({}, <Variant table={table} />);
  show({}, null);
  show({}, [<Variant key={1} table={table} />, <Variant key={2} table={table} id="17" />]);
  expect(exposures()).toEqual([{ item: 'a', key: 17, salt: 'buy' }]);

  for (const props of [{ id: 18 }, { salt: 'sell' }, { table: only }]) {
    show({}, <Variant table={table} {...props} />);
  }
  table.set('b', 1);
  table.delete('a');
  show({}, <Variant table={table} />);
  expect(exposures().map(Object.values).join(' ')).toBe(
    'a,17,buy a,18,buy a,17,sell a,17,buy b,17,buy',
  );
  expect(start({}, <Variant table={table} />).exposures()).toHaveLength(1);
});

test('nothing is reported on the server, or for a render that is not committed', () => {
  const onExposure = vi.fn();
  renderToString(
    <VariantProvider onExposure={onExposure}>
      <Variant />
    </VariantProvider>,
  );
  expect(onExposure).not.toHaveBeenCalled();

  const pending = new Promise(() => {});
  function Waiting() {
    throw pending;
  }
  const boundary = (
    <Suspense>
      <Variant />
      <Waiting />
    </Suspense>
  );
  expect(start({}, boundary).exposures()).toEqual([]);
});

test('a listener that comes later, as after consent, hears what is on the page', () => {
  const { show, exposures } = start({ onExposure: undefined });
  show({});
  expect(exposures()).toHaveLength(1);
});

test("a listener's error is reported, and the page stays", () => {
  const error = new Error('analytics is down');
  const reportError = vi.fn();
  vi.stubGlobal('reportError', reportError);
  const onExposure = () => {
    throw error;
  };
  expect(start({ onExposure }).text()).toBe('a');
  expect(reportError.mock.calls).toEqual([[error]]);
  vi.unstubAllGlobals();
});

test('an override that is in the table is shown, with no exposure until it goes', () => {
  const { text, show, exposures } = start({ overrides: { buy: 'unweighted' } });
  expect(text()).toBe('unweighted');
  show({ overrides: { buy: 'a' } });
  expect([text(), exposures()]).toEqual(['a', []]);
  show({ overrides: { buy: 'absent', sell: 'unweighted' } });
  expect([text(), exposures().length]).toEqual(['a', 1]);
  expect(start({}, <Variant table={tableOf('a', undefined)} />).text()).toBe('a');
});

test('inline props render no variant again', () => {
  const renders = vi.fn(Variant);
  const Counted = memo(renders);
  const { show } = start({ overrides: { buy: 'a' } }, <Counted />);
  renders.mockClear();
  show({ overrides: { buy: 'a' } });
  expect(renders).not.toHaveBeenCalled();
});

test('wrong props are named', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expectRefusal(() => start({ onExposure: 'track' }), 'invalid-argument', 'onExposure');
  expectRefusal(() => start({ overrides: new Map() }), 'invalid-argument', 'overrides');
});
