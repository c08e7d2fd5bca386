// One order in each library, as a server validates a request's body: texts trimmed, numbers parsed.
import { check, defineForm, field } from '@typefit/form';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { SIGN_UP } from './schemas.mjs';

const [name, , email, code, password, number, , , , , plan, terms] = SIGN_UP;
const FIELDS = { name, city: name, email, code, password, age: number, plan, terms };
const ROW = { sku: code, count: number };

const mapKinds = (kinds, valueFor) =>
  Object.fromEntries(Object.entries(kinds).map(([key, kind]) => [key, valueFor(kind)]));

const shapeIn = (library, kinds) =>
  mapKinds(kinds, (kind) => (kind[`${library}, trimming`] ?? kind[library])());

/** Each makes a function from a body to the library's own result. */
export const ORDERS = {
  Typefit() {
    const lines = field.list(field.group(shapeIn('Typefit', ROW)), check.minLength(1));
    const form = defineForm({ ...shapeIn('Typefit', FIELDS), lines });
    return (body) => form.validate(body);
  },
  arktype() {
    const lines = type(shapeIn('arktype', ROW)).array().atLeastLength(1);
    const schema = type({ ...shapeIn('arktype', FIELDS), lines });
    return (body) => schema(body);
  },
  valibot() {
    const lines = v.pipe(v.array(v.object(shapeIn('valibot', ROW))), v.minLength(1));
    const schema = v.object({ ...shapeIn('valibot', FIELDS), lines });
    return (body) => v.safeParse(schema, body);
  },
  zod() {
    const lines = z.array(z.object(shapeIn('zod', ROW))).min(1);
    const schema = z.object({ ...shapeIn('zod', FIELDS), lines });
    return (body) => schema.safeParse(body);
  },
};

/** As `JSON.parse` gives it. The three errors are of a kind that every library finds in one run. */
export function orderBody(serial, isValid) {
  const filled = (kinds, offset) => mapKinds(kinds, (kind) => kind.good(serial + offset));
  const body = { ...filled(FIELDS, 0), lines: [1, 2, 3].map((row) => filled(ROW, row)) };
  body.name = ` ${body.name} `;
  if (!isValid) Object.assign(body, { password: password.bad, plan: 'gold', terms: terms.bad });
  return JSON.parse(JSON.stringify(body));
}

/** The output, or the names of the fields at fault. */
export function outcomeOf(result) {
  const issues = result.issues ?? result.error?.issues;
  if (!issues) return result.value ?? result.output ?? result.data ?? result;
  return Array.from(issues, ({ path: [first] }) => first.key ?? first).sort();
}
