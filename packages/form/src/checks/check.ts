export {
  isAlphaNumeric,
  isDecimal,
  isMatching,
  isNumeric,
  isText,
  isTrimmed,
} from './characters.js';
export { isEmail, isHexAddress, isUrl, isUUID } from './formats.js';
export { isTrue } from './is-true.js';
export { isWeightTable } from './is-weight-table.js';
export { maxLength, minLength, notEmpty } from './lengths.js';
export { clamp, isInteger, max, min } from './numbers.js';
