import type { Catalogue } from './catalogue.js';
import { plural } from './plural.js';

/**
 * German messages.
 *
 * @example
 * ```ts
 * import { defineForm, field } from '@typefit/form';
 * import { de } from '@typefit/form/locales';
 *
 * defineForm({ name: field.text() }).validate({}, { locale: 'de', messages: de });
 * ```
 */
export const de: Catalogue = {
  required: 'Dies ist ein Pflichtfeld.',
  'check-failed': 'Die Prüfung war nicht möglich. Versuchen Sie es erneut.',
  ambiguous: (one, other) => `Diese Angabe ist mehrdeutig. Geben Sie ${one} oder ${other} ein.`,
  'invalid.general': 'Diese Angabe ist ungültig.',
  'invalid.unreadable': 'Diese Werte konnten nicht gelesen werden. Senden Sie einfache Daten.',
  'invalid.characters': 'Verwenden Sie höchstens 1.000.000 Zeichen.',
  'invalid.marks': 'Verwenden Sie höchstens 30 kombinierende Zeichen in Folge.',
  'invalid.listRows': 'Eine Liste darf höchstens 10.000 Zeilen enthalten.',
  'invalid.formRows': 'Ein Formular darf höchstens 100.000 Zeilen enthalten.',
  'invalid.unsentRows': 'Nummerieren Sie die Zeilen ab 0. Höchstens 1.000 dürfen fehlen.',
  'invalid.nameParts': 'Ein Feldname darf höchstens 100 Teile haben.',
  'invalid.names': 'Geben Sie jedem Wert einen eigenen, vollständigen Namen, z. B. lines[0][name].',
  'invalid.group': (received) => `Statt eines Objekts mit Feldern wurde ${received} übergeben.`,
  'invalid.list': 'Erwartet wird eine Liste, deren Zeilen ab 0 nummeriert sind.',
  'invalid.severalValues': 'Geben Sie nur einen Wert an, nicht mehrere.',
  'invalid.text': 'Geben Sie einen Text ein.',
  'invalid.checkbox': 'Kreuzen Sie das Kästchen an oder lassen Sie es leer.',
  'invalid.option': 'Wählen Sie eine der Optionen aus.',
  'invalid.file': 'Wählen Sie eine Datei aus.',
  'invalid.severalFiles': 'Wählen Sie nur eine Datei aus.',
  'invalid.email': 'Geben Sie eine einzelne E-Mail-Adresse ein, z. B. name@example.com.',
  'invalid.emailDots': 'Entfernen Sie den überzähligen Punkt aus dieser E-Mail-Adresse.',
  'invalid.url': 'Geben Sie eine Webadresse ein, z. B. https://example.com.',
  'invalid.number': 'Geben Sie eine Zahl ohne Einheit oder weiteren Text ein.',
  'invalid.separators': 'Prüfen Sie die Trennzeichen in dieser Zahl.',
  'invalid.tooLarge': 'Diese Zahl ist zu groß, um genau gespeichert zu werden.',
  'invalid.tooSmall': 'Diese Zahl liegt zu nahe an 0, um gespeichert zu werden.',
  'invalid.percent': 'Geben Sie einen Prozentsatz ein, z. B. 15%.',
  'invalid.money': (currency) => `Geben Sie einen Betrag in ${currency} ohne weiteren Text ein.`,
  'invalid.currency': (currency) =>
    `Geben Sie den Betrag in ${currency} ein, nicht in einer anderen Währung.`,
  'invalid.moneyPlaces': /* @__PURE__ */ plural('de', {
    one: 'Geben Sie einen Betrag mit höchstens # Nachkommastelle ein.',
    other: 'Geben Sie einen Betrag mit höchstens # Nachkommastellen ein.',
  }),
  'invalid.wholeMoney': 'Geben Sie einen ganzen Betrag ohne Nachkommastellen ein.',
  'invalid.date': 'Geben Sie ein Datum ein, z. B. 2024-12-31.',
  'invalid.calendar': 'Geben Sie ein gregorianisches Datum ein, z. B. 2024-12-31.',
  'invalid.year': 'Geben Sie das Jahr vierstellig ein, ab 1000.',
  'invalid.day': 'Diesen Tag gibt es in diesem Monat nicht.',
  'invalid.dayFirst': 'Dieses Datum gibt es nicht. Die Reihenfolge ist Tag, Monat, Jahr.',
  'invalid.monthFirst': 'Dieses Datum gibt es nicht. Die Reihenfolge ist Monat, Tag, Jahr.',
  'invalid.yearFirst': 'Dieses Datum gibt es nicht. Die Reihenfolge ist Jahr, Monat, Tag.',
  'invalid.dateWithTime': 'Geben Sie nur das Datum ein, ohne Uhrzeit.',
  'invalid.time': 'Geben Sie eine Uhrzeit ein, z. B. 14:30.',
  'invalid.dateTime': 'Geben Sie Datum und Uhrzeit ein, z. B. 2024-12-31 14:30.',
  'invalid.timeZone': 'Geben Sie die Ortszeit ohne Zeitzone, Zeitverschiebung oder Z ein.',
  'min.number': (min) => `Geben Sie mindestens ${min} ein.`,
  'max.number': (max) => `Geben Sie höchstens ${max} ein.`,
  'clamp.number': (min, max) => `Geben Sie eine Zahl von ${min} bis ${max} ein.`,
  'greaterThan.number': (bound) => `Geben Sie mehr als ${bound} ein.`,
  'lessThan.number': (bound) => `Geben Sie weniger als ${bound} ein.`,
  'multipleOf.number': (step) => `Geben Sie ein Vielfaches von ${step} ein.`,
  isInteger: 'Geben Sie eine ganze Zahl ein.',
  'minLength.text': /* @__PURE__ */ plural('de', {
    one: 'Verwenden Sie mindestens # Zeichen.',
    other: 'Verwenden Sie mindestens # Zeichen.',
  }),
  'minLength.list': /* @__PURE__ */ plural('de', {
    one: 'Geben Sie mindestens # Eintrag an.',
    other: 'Geben Sie mindestens # Einträge an.',
  }),
  'maxLength.text': /* @__PURE__ */ plural('de', {
    one: 'Verwenden Sie höchstens # Zeichen.',
    other: 'Verwenden Sie höchstens # Zeichen.',
  }),
  'maxLength.list': /* @__PURE__ */ plural('de', {
    one: 'Geben Sie höchstens # Eintrag an.',
    other: 'Geben Sie höchstens # Einträge an.',
  }),
  'notEmpty.text': 'Verwenden Sie mindestens 1 Zeichen.',
  'notEmpty.list': 'Geben Sie mindestens 1 Eintrag an.',
  'notBefore.bound': (bound) => `Geben Sie ${bound} oder später ein.`,
  'notAfter.bound': (bound) => `Geben Sie ${bound} oder früher ein.`,
  'maxSize.file': (size) => `Wählen Sie eine Datei mit höchstens ${size} aus.`,
  'hasType.file': (types) => `Wählen Sie eine Datei vom Typ ${types} aus.`,
  'uniqueBy.row': 'Eine vorherige Zeile enthält diesen Wert bereits.',
  'isDecimal.format': 'Geben Sie eine Dezimalzahl mit Punkt ein, z. B. 1.5.',
  'isDecimal.places': /* @__PURE__ */ plural('de', {
    one: 'Geben Sie eine Zahl mit höchstens # Nachkommastelle ein.',
    other: 'Geben Sie eine Zahl mit höchstens # Nachkommastellen ein.',
  }),
  isTrimmed: 'Entfernen Sie die Leerzeichen am Anfang und am Ende.',
  isAlphaNumeric: 'Verwenden Sie nur die Buchstaben A bis Z und Ziffern.',
  isNumeric: 'Verwenden Sie nur Ziffern.',
  isText: 'Entfernen Sie die Steuerzeichen.',
  isMatching: 'Diese Angabe hat nicht das erwartete Format.',
  isEmail: 'Geben Sie eine gültige E-Mail-Adresse ein.',
  isUrl: 'Geben Sie eine Webadresse ein, z. B. https://example.com.',
  isUUID: 'Geben Sie eine UUID ein: 32 Hexadezimalziffern in Gruppen von 8-4-4-4-12.',
  isHexAddress: 'Geben Sie 0x und 40 Hexadezimalziffern ein.',
  isTrue: 'Kreuzen Sie dieses Kästchen an, um fortzufahren.',
  isWeightTable: 'Verwenden Sie Gewichte ab 0, davon mindestens eines über 0.',
};
