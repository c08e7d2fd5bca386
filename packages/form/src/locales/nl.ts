import type { Catalogue } from './catalogue.js';
import { plural } from './plural.js';

/**
 * Dutch messages.
 *
 * @example
 * ```ts
 * import { defineForm, field } from '@typefit/form';
 * import { nl } from '@typefit/form/locales';
 *
 * defineForm({ name: field.text() }).validate({}, { locale: 'nl', messages: nl });
 * ```
 */
export const nl: Catalogue = {
  required: 'Dit veld is verplicht.',
  'check-failed': 'Dit kon niet worden gecontroleerd. Probeer het opnieuw.',
  ambiguous: (one, other) => `Dit is op twee manieren te lezen. Vul ${one} of ${other} in.`,
  'invalid.general': 'Dit is niet geldig.',
  'invalid.unreadable': 'Deze waarden konden niet worden gelezen. Stuur eenvoudige gegevens.',
  'invalid.characters': 'Gebruik maximaal 1.000.000 tekens.',
  'invalid.marks': 'Gebruik maximaal 30 combinerende tekens achter elkaar.',
  'invalid.listRows': 'Een lijst mag maximaal 10.000 rijen bevatten.',
  'invalid.formRows': 'Een formulier mag maximaal 100.000 rijen bevatten.',
  'invalid.unsentRows': 'Nummer de rijen vanaf 0. Er mogen er maximaal 1.000 ontbreken.',
  'invalid.nameParts': 'Een veldnaam mag uit maximaal 100 delen bestaan.',
  'invalid.names': 'Geef elke waarde een eigen, volledige naam, zoals lines[0][name].',
  'invalid.group': (received) => `In plaats van een object met velden is ${received} ontvangen.`,
  'invalid.list': 'Er wordt een lijst verwacht, met rijen genummerd vanaf 0.',
  'invalid.severalValues': 'Geef één waarde op, niet meerdere.',
  'invalid.text': 'Vul tekst in.',
  'invalid.checkbox': 'Vink het vakje aan of laat het leeg.',
  'invalid.option': 'Kies een van de opties.',
  'invalid.file': 'Kies een bestand.',
  'invalid.severalFiles': 'Kies slechts één bestand.',
  'invalid.email': 'Vul één e-mailadres in, zoals name@example.com.',
  'invalid.emailDots': 'Verwijder de overbodige punt uit dit e-mailadres.',
  'invalid.url': 'Vul een webadres in, zoals https://example.com.',
  'invalid.number': 'Vul een getal in, zonder eenheid of andere tekst.',
  'invalid.separators': 'Controleer de scheidingstekens in dit getal.',
  'invalid.tooLarge': 'Dit getal is te groot om exact op te slaan.',
  'invalid.tooSmall': 'Dit getal ligt te dicht bij 0 om op te slaan.',
  'invalid.percent': 'Vul een percentage in, zoals 15%.',
  'invalid.money': (currency) => `Vul een bedrag in ${currency} in, zonder andere tekst.`,
  'invalid.currency': (currency) => `Vul het bedrag in ${currency} in, niet in een andere valuta.`,
  'invalid.moneyPlaces': /* @__PURE__ */ plural('nl', {
    one: 'Vul een bedrag met maximaal # decimaal in.',
    other: 'Vul een bedrag met maximaal # decimalen in.',
  }),
  'invalid.wholeMoney': 'Vul een heel bedrag in, zonder decimalen.',
  'invalid.date': 'Vul een datum in, zoals 2024-12-31.',
  'invalid.calendar': 'Vul een gregoriaanse datum in, zoals 2024-12-31.',
  'invalid.year': 'Schrijf het jaar met vier cijfers, vanaf 1000.',
  'invalid.day': 'Die dag bestaat niet in die maand.',
  'invalid.dayFirst': 'Deze datum bestaat niet. De volgorde is dag, maand, jaar.',
  'invalid.monthFirst': 'Deze datum bestaat niet. De volgorde is maand, dag, jaar.',
  'invalid.yearFirst': 'Deze datum bestaat niet. De volgorde is jaar, maand, dag.',
  'invalid.dateWithTime': 'Vul alleen de datum in, zonder tijd.',
  'invalid.time': 'Vul een tijd in, zoals 14:30.',
  'invalid.dateTime': 'Vul een datum en een tijd in, zoals 2024-12-31 14:30.',
  'invalid.timeZone': 'Vul de lokale tijd in, zonder tijdzone, tijdverschil of Z.',
  'min.number': (min) => `Vul ${min} of meer in.`,
  'max.number': (max) => `Vul ${max} of minder in.`,
  'clamp.number': (min, max) => `Vul een getal van ${min} tot en met ${max} in.`,
  'greaterThan.number': (bound) => `Vul meer dan ${bound} in.`,
  'lessThan.number': (bound) => `Vul minder dan ${bound} in.`,
  'multipleOf.number': (step) => `Vul een veelvoud van ${step} in.`,
  isInteger: 'Vul een geheel getal in.',
  'minLength.text': /* @__PURE__ */ plural('nl', {
    one: 'Gebruik minimaal # teken.',
    other: 'Gebruik minimaal # tekens.',
  }),
  'minLength.list': /* @__PURE__ */ plural('nl', {
    one: 'Geef minimaal # item op.',
    other: 'Geef minimaal # items op.',
  }),
  'maxLength.text': /* @__PURE__ */ plural('nl', {
    one: 'Gebruik maximaal # teken.',
    other: 'Gebruik maximaal # tekens.',
  }),
  'maxLength.list': /* @__PURE__ */ plural('nl', {
    one: 'Geef maximaal # item op.',
    other: 'Geef maximaal # items op.',
  }),
  'notEmpty.text': 'Gebruik minimaal 1 teken.',
  'notEmpty.list': 'Geef minimaal 1 item op.',
  'notBefore.bound': (bound) => `Vul ${bound} of later in.`,
  'notAfter.bound': (bound) => `Vul ${bound} of eerder in.`,
  'maxSize.file': (size) => `Kies een bestand van ${size} of kleiner.`,
  'hasType.file': (types) => `Kies een bestand dat van het type ${types} is.`,
  'uniqueBy.row': 'Een eerdere rij heeft deze waarde al.',
  'isDecimal.format': 'Vul een decimaal getal met een punt in, zoals 1.5.',
  'isDecimal.places': /* @__PURE__ */ plural('nl', {
    one: 'Vul een getal met maximaal # decimaal in.',
    other: 'Vul een getal met maximaal # decimalen in.',
  }),
  isTrimmed: 'Verwijder de spaties aan het begin en het einde.',
  isAlphaNumeric: 'Gebruik alleen de letters A tot en met Z en cijfers.',
  isNumeric: 'Gebruik alleen cijfers.',
  isText: 'Verwijder de besturingstekens.',
  isMatching: 'Dit heeft niet de verwachte notatie.',
  isEmail: 'Vul een geldig e-mailadres in.',
  isUrl: 'Vul een webadres in, zoals https://example.com.',
  isUUID: 'Vul een UUID in: 32 hexadecimale cijfers in groepen van 8-4-4-4-12.',
  isHexAddress: 'Vul 0x en 40 hexadecimale cijfers in.',
  isTrue: 'Vink dit vakje aan om door te gaan.',
  isWeightTable: 'Gebruik gewichten van 0 of meer, waarvan minimaal één groter dan 0.',
};
