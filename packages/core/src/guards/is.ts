export {
  bigint,
  boolean,
  callable as function,
  nullish,
  number,
  promise,
  string,
  unknown,
} from './basic-guards.js';
export { array, instance, literal, object, optional, prefixed, union } from './guard-makers.js';
