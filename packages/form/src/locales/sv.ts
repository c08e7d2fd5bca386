import type { Catalogue } from './catalogue.js';
import { plural } from './plural.js';

/**
 * Swedish messages.
 *
 * @example
 * ```ts
 * import { defineForm, field } from '@typefit/form';
 * import { sv } from '@typefit/form/locales';
 *
 * defineForm({ name: field.text() }).validate({}, { locale: 'sv', messages: sv });
 * ```
 */
export const sv: Catalogue = {
  required: 'Det här fältet är obligatoriskt.',
  'check-failed': 'Det gick inte att kontrollera värdet. Försök igen.',
  ambiguous: (one, other) =>
    `Det här kan läsas på två sätt. Skriv ${one} eller ${other} i stället.`,
  'invalid.general': 'Värdet är inte giltigt.',
  'invalid.unreadable': 'Det gick inte att läsa värdena. Skicka enkla data.',
  'invalid.characters': 'Använd högst 1\u00a0000\u00a0000 tecken.',
  'invalid.marks': 'Använd högst 30 kombinerande tecken i följd.',
  'invalid.listRows': 'En lista kan ha högst 10\u00a0000 rader.',
  'invalid.formRows': 'Ett formulär kan ha högst 100\u00a0000 rader.',
  'invalid.unsentRows': 'Numrera raderna från 0. Högst 1\u00a0000 får utelämnas.',
  'invalid.nameParts': 'Ett fältnamn kan ha högst 100 delar.',
  'invalid.names': 'Ge varje värde ett eget fullständigt namn, t.ex. lines[0][name].',
  'invalid.group': (received) => `Ett objekt med fält förväntades, men ${received} togs emot.`,
  'invalid.list': 'En lista med rader numrerade från 0 förväntades.',
  'invalid.severalValues': 'Ange ett värde, inte flera.',
  'invalid.text': 'Ange en text.',
  'invalid.checkbox': 'Kryssa i rutan eller lämna den tom.',
  'invalid.option': 'Välj ett av alternativen.',
  'invalid.file': 'Välj en fil.',
  'invalid.severalFiles': 'Välj bara en fil.',
  'invalid.email': 'Ange en enda e-postadress, t.ex. name@example.com.',
  'invalid.emailDots': 'Ta bort den överflödiga punkten i e-postadressen.',
  'invalid.url': 'Ange en webbadress, t.ex. https://example.com.',
  'invalid.number': 'Ange ett tal utan enhet eller annan text.',
  'invalid.separators': 'Kontrollera avgränsarna i talet.',
  'invalid.tooLarge': 'Talet är för stort för att lagras exakt.',
  'invalid.tooSmall': 'Talet ligger för nära 0 för att lagras.',
  'invalid.percent': 'Ange en procentsats, t.ex. 15%.',
  'invalid.money': (currency) => `Ange ett belopp i ${currency} utan annan text.`,
  'invalid.currency': (currency) => `Ange beloppet i ${currency} och inte i någon annan valuta.`,
  'invalid.moneyPlaces': /* @__PURE__ */ plural('sv', {
    one: 'Ange ett belopp med högst # decimal.',
    other: 'Ange ett belopp med högst # decimaler.',
  }),
  'invalid.wholeMoney': 'Ange ett helt belopp utan decimaler.',
  'invalid.date': 'Ange ett datum, t.ex. 2024-12-31.',
  'invalid.calendar': 'Ange ett gregorianskt datum, t.ex. 2024-12-31.',
  'invalid.year': 'Skriv året med fyra siffror, från 1000 och framåt.',
  'invalid.day': 'Den dagen finns inte i den månaden.',
  'invalid.dayFirst': 'Datumet finns inte. Ordningen är dag, månad, år.',
  'invalid.monthFirst': 'Datumet finns inte. Ordningen är månad, dag, år.',
  'invalid.yearFirst': 'Datumet finns inte. Ordningen är år, månad, dag.',
  'invalid.dateWithTime': 'Ange bara datumet, utan klockslag.',
  'invalid.time': 'Ange ett klockslag, t.ex. 14:30.',
  'invalid.dateTime': 'Ange datum och klockslag, t.ex. 2024-12-31 14:30.',
  'invalid.timeZone': 'Ange lokal tid utan tidszon, tidsförskjutning eller Z.',
  'min.number': (min) => `Ange ${min} eller mer.`,
  'max.number': (max) => `Ange ${max} eller mindre.`,
  'clamp.number': (min, max) => `Ange ett tal från ${min} till ${max} i fältet.`,
  'greaterThan.number': (bound) => `Ange mer än ${bound} i fältet.`,
  'lessThan.number': (bound) => `Ange mindre än ${bound} i fältet.`,
  'multipleOf.number': (step) => `Ange en multipel av ${step} i fältet.`,
  isInteger: 'Ange ett heltal.',
  'minLength.text': /* @__PURE__ */ plural('sv', {
    one: 'Använd minst # tecken.',
    other: 'Använd minst # tecken.',
  }),
  'minLength.list': /* @__PURE__ */ plural('sv', {
    one: 'Ta med minst # post.',
    other: 'Ta med minst # poster.',
  }),
  'maxLength.text': /* @__PURE__ */ plural('sv', {
    one: 'Använd högst # tecken.',
    other: 'Använd högst # tecken.',
  }),
  'maxLength.list': /* @__PURE__ */ plural('sv', {
    one: 'Ta med högst # post.',
    other: 'Ta med högst # poster.',
  }),
  'notEmpty.text': 'Använd minst 1 tecken.',
  'notEmpty.list': 'Ta med minst 1 post.',
  'notBefore.bound': (bound) => `Ange ${bound} eller senare.`,
  'notAfter.bound': (bound) => `Ange ${bound} eller tidigare.`,
  'maxSize.file': (size) => `Välj en fil på ${size} eller mindre.`,
  'hasType.file': (types) => `Bara filer av typen ${types} är tillåtna.`,
  'uniqueBy.row': 'En tidigare rad har redan det här värdet.',
  'isDecimal.format': 'Ange ett decimaltal med punkt, t.ex. 1.5.',
  'isDecimal.places': /* @__PURE__ */ plural('sv', {
    one: 'Ange ett tal med högst # decimal.',
    other: 'Ange ett tal med högst # decimaler.',
  }),
  isTrimmed: 'Ta bort mellanslagen i början och slutet.',
  isAlphaNumeric: 'Använd bara bokstäverna A till Z och siffror.',
  isNumeric: 'Använd bara siffror.',
  isText: 'Ta bort styrtecknen.',
  isMatching: 'Värdet har inte det förväntade formatet.',
  isEmail: 'Ange en giltig e-postadress.',
  isUrl: 'Ange en webbadress, t.ex. https://example.com.',
  isUUID: 'Ange ett UUID: 32 hexadecimala siffror i grupper om 8-4-4-4-12.',
  isHexAddress: 'Ange 0x och 40 hexadecimala siffror.',
  isTrue: 'Kryssa i rutan för att fortsätta.',
  isWeightTable: 'Använd vikter på 0 eller mer, varav minst en över 0.',
};
