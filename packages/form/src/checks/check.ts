export {
  isAlphaNumeric,
  isDecimal,
  isMatching,
  isNumeric,
  isText,
  isTrimmed,
} from './characters.js';
export { hasType, maxSize } from './files.js';
export { isEmail, isHexAddress, isUrl, isUUID } from './formats.js';
export { isTrue } from './is-true.js';
export { isWeightTable } from './is-weight-table.js';
export { maxLength, minLength, notEmpty } from './lengths.js';
export { notAfter, notBefore } from './moments.js';
export { clamp, greaterThan, isInteger, lessThan, max, min, multipleOf } from './numbers.js';
export { uniqueBy } from './unique-by.js';
