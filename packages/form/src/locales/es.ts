import type { Catalogue } from './catalogue.js';
import { plural } from './plural.js';

/**
 * Spanish messages.
 *
 * @example
 * ```ts
 * import { defineForm, field } from '@typefit/form';
 * import { es } from '@typefit/form/locales';
 *
 * defineForm({ name: field.text() }).validate({}, { locale: 'es', messages: es });
 * ```
 */
export const es: Catalogue = {
  required: 'Este campo es obligatorio.',
  'check-failed': 'No se ha podido comprobar. Inténtelo de nuevo.',
  ambiguous: (one, other) =>
    `Esto se puede leer de dos maneras. Escriba ${one} o ${other} según corresponda.`,
  'invalid.general': 'Este valor no es válido.',
  'invalid.unreadable': 'No se han podido leer estos valores. Envíe datos simples.',
  'invalid.characters': 'Use como máximo 1\u00a0000\u00a0000 de caracteres.',
  'invalid.marks': 'Use como máximo 30 signos combinables seguidos.',
  'invalid.listRows': 'Una lista puede tener como máximo 10\u00a0000 filas.',
  'invalid.formRows': 'Un formulario puede tener como máximo 100\u00a0000 filas.',
  'invalid.unsentRows': 'Numere las filas desde 0. Se pueden omitir como máximo 1000.',
  'invalid.nameParts': 'El nombre de un campo puede tener como máximo 100 partes.',
  'invalid.names': 'Dé a cada valor su propio nombre completo, como lines[0][name].',
  'invalid.group': (received) => `Se recibió ${received} en lugar de un objeto de campos.`,
  'invalid.list': 'Se esperaba una lista con las filas numeradas desde 0.',
  'invalid.severalValues': 'Indique un solo valor, no varios.',
  'invalid.text': 'Introduzca un texto.',
  'invalid.checkbox': 'Marque la casilla o déjela vacía.',
  'invalid.option': 'Elija una de las opciones.',
  'invalid.file': 'Elija un archivo.',
  'invalid.severalFiles': 'Elija un solo archivo.',
  'invalid.email': 'Introduzca una sola dirección de correo, como name@example.com.',
  'invalid.emailDots': 'Quite el punto que sobra en esta dirección de correo.',
  'invalid.url': 'Introduzca una dirección web, como https://example.com.',
  'invalid.number': 'Introduzca un número, sin unidades ni otro texto.',
  'invalid.separators': 'Revise los separadores de este número.',
  'invalid.tooLarge': 'Este número es demasiado grande para guardarlo con exactitud.',
  'invalid.tooSmall': 'Este número está demasiado cerca de 0 para guardarlo.',
  'invalid.percent': 'Introduzca un porcentaje, como 15%.',
  'invalid.money': (currency) => `Introduzca un importe en ${currency} sin ningún otro texto.`,
  'invalid.currency': (currency) => `Introduzca el importe en ${currency} y no en otra moneda.`,
  'invalid.moneyPlaces': /* @__PURE__ */ plural('es', {
    one: 'Introduzca un importe con # decimal como máximo.',
    many: 'Introduzca un importe con # de decimales como máximo.',
    other: 'Introduzca un importe con # decimales como máximo.',
  }),
  'invalid.wholeMoney': 'Introduzca un importe entero, sin decimales.',
  'invalid.date': 'Introduzca una fecha, como 2024-12-31.',
  'invalid.calendar': 'Introduzca una fecha del calendario gregoriano, como 2024-12-31.',
  'invalid.year': 'Escriba el año con cuatro cifras, a partir de 1000.',
  'invalid.day': 'Ese día no existe en ese mes.',
  'invalid.dayFirst': 'Esa fecha no existe. El orden es día, mes, año.',
  'invalid.monthFirst': 'Esa fecha no existe. El orden es mes, día, año.',
  'invalid.yearFirst': 'Esa fecha no existe. El orden es año, mes, día.',
  'invalid.dateWithTime': 'Introduzca solo la fecha, sin la hora.',
  'invalid.time': 'Introduzca una hora, como 14:30.',
  'invalid.dateTime': 'Introduzca una fecha y una hora, como 2024-12-31 14:30.',
  'invalid.timeZone': 'Introduzca la hora local, sin zona horaria, desfase ni Z.',
  'min.number': (min) => `Introduzca ${min} o más.`,
  'max.number': (max) => `Introduzca ${max} o menos.`,
  'clamp.number': (min, max) => `Introduzca un número entre ${min} y ${max} (ambos incluidos).`,
  'greaterThan.number': (bound) => `Introduzca más de ${bound} en este campo.`,
  'lessThan.number': (bound) => `Introduzca menos de ${bound} en este campo.`,
  'multipleOf.number': (step) => `Introduzca un múltiplo de ${step} en este campo.`,
  isInteger: 'Introduzca un número entero.',
  'minLength.text': /* @__PURE__ */ plural('es', {
    one: 'Use al menos # carácter.',
    many: 'Use al menos # de caracteres.',
    other: 'Use al menos # caracteres.',
  }),
  'minLength.list': /* @__PURE__ */ plural('es', {
    one: 'Incluya al menos # elemento.',
    many: 'Incluya al menos # de elementos.',
    other: 'Incluya al menos # elementos.',
  }),
  'maxLength.text': /* @__PURE__ */ plural('es', {
    one: 'Use como máximo # carácter.',
    many: 'Use como máximo # de caracteres.',
    other: 'Use como máximo # caracteres.',
  }),
  'maxLength.list': /* @__PURE__ */ plural('es', {
    one: 'Incluya como máximo # elemento.',
    many: 'Incluya como máximo # de elementos.',
    other: 'Incluya como máximo # elementos.',
  }),
  'notEmpty.text': 'Use al menos 1 carácter.',
  'notEmpty.list': 'Incluya al menos 1 elemento.',
  'notBefore.bound': (bound) => `Introduzca ${bound} o posterior.`,
  'notAfter.bound': (bound) => `Introduzca ${bound} o anterior.`,
  'maxSize.file': (size) => `Elija un archivo de ${size} como máximo.`,
  'hasType.file': (types) => `Elija un archivo de tipo ${types} únicamente.`,
  'uniqueBy.row': 'Una fila anterior ya tiene este valor.',
  'isDecimal.format': 'Introduzca un número decimal con punto, como 1.5.',
  'isDecimal.places': /* @__PURE__ */ plural('es', {
    one: 'Introduzca un número con # decimal como máximo.',
    many: 'Introduzca un número con # de decimales como máximo.',
    other: 'Introduzca un número con # decimales como máximo.',
  }),
  isTrimmed: 'Quite los espacios del principio y del final.',
  isAlphaNumeric: 'Use solo letras de la A a la Z y dígitos.',
  isNumeric: 'Use solo dígitos.',
  isText: 'Quite los caracteres de control.',
  isMatching: 'Este valor no tiene el formato esperado.',
  isEmail: 'Introduzca una dirección de correo válida.',
  isUrl: 'Introduzca una dirección web, como https://example.com.',
  isUUID: 'Introduzca un UUID: 32 dígitos hexadecimales en grupos de 8-4-4-4-12.',
  isHexAddress: 'Introduzca 0x y 40 dígitos hexadecimales.',
  isTrue: 'Marque esta casilla para continuar.',
  isWeightTable: 'Use pesos de 0 o más, con al menos uno mayor que 0.',
};
