import type { Catalogue } from './catalogue.js';
import { plural } from './plural.js';

/**
 * French messages.
 *
 * @example
 * ```ts
 * import { defineForm, field } from '@typefit/form';
 * import { fr } from '@typefit/form/locales';
 *
 * defineForm({ name: field.text() }).validate({}, { locale: 'fr', messages: fr });
 * ```
 */
export const fr: Catalogue = {
  required: 'Ce champ est obligatoire.',
  'check-failed': 'La vérification n’a pas pu aboutir. Réessayez.',
  ambiguous: (one, other) =>
    `Deux lectures sont possibles. Écrivez ${one} ou ${other} selon le cas.`,
  'invalid.general': 'Cette valeur n’est pas valide.',
  'invalid.unreadable': 'Ces valeurs n’ont pas pu être lues. Envoyez des données simples.',
  'invalid.characters': 'Utilisez au plus 1\u00a0000\u00a0000 de caractères.',
  'invalid.marks': 'Utilisez au plus 30 signes combinants à la suite.',
  'invalid.listRows': 'Une liste peut contenir au plus 10\u00a0000 lignes.',
  'invalid.formRows': 'Un formulaire peut contenir au plus 100\u00a0000 lignes.',
  'invalid.unsentRows':
    'Numérotez les lignes à partir de 0. Au plus 1\u00a0000 peuvent être omises.',
  'invalid.nameParts': 'Le nom d’un champ peut comporter au plus 100 parties.',
  'invalid.names': 'Donnez à chaque valeur son propre nom complet, par exemple lines[0][name].',
  'invalid.group': (received) => `Le type ${received} a été reçu au lieu d’un objet de champs.`,
  'invalid.list': 'Une liste est attendue, avec des lignes numérotées à partir de 0.',
  'invalid.severalValues': 'Indiquez une seule valeur, et non plusieurs.',
  'invalid.text': 'Saisissez du texte.',
  'invalid.checkbox': 'Cochez la case ou laissez-la vide.',
  'invalid.option': 'Choisissez l’une des options.',
  'invalid.file': 'Choisissez un fichier.',
  'invalid.severalFiles': 'Choisissez un seul fichier.',
  'invalid.email': 'Saisissez une seule adresse e-mail, par exemple name@example.com.',
  'invalid.emailDots': 'Supprimez le point en trop de cette adresse e-mail.',
  'invalid.url': 'Saisissez une adresse web, par exemple https://example.com.',
  'invalid.number': 'Saisissez un nombre, sans unité ni autre texte.',
  'invalid.separators': 'Vérifiez les séparateurs de ce nombre.',
  'invalid.tooLarge': 'Ce nombre est trop grand pour être enregistré avec exactitude.',
  'invalid.tooSmall': 'Ce nombre est trop proche de 0 pour être enregistré.',
  'invalid.percent': 'Saisissez un pourcentage, par exemple 15%.',
  'invalid.money': (currency) => `Saisissez un montant en ${currency} sans autre texte.`,
  'invalid.currency': (currency) =>
    `Saisissez le montant en ${currency} et non dans une autre devise.`,
  'invalid.moneyPlaces': /* @__PURE__ */ plural('fr', {
    one: 'Saisissez un montant avec au plus # décimale.',
    many: 'Saisissez un montant avec au plus # de décimales.',
    other: 'Saisissez un montant avec au plus # décimales.',
  }),
  'invalid.wholeMoney': 'Saisissez un montant entier, sans décimales.',
  'invalid.date': 'Saisissez une date, par exemple 2024-12-31.',
  'invalid.calendar': 'Saisissez une date du calendrier grégorien, par exemple 2024-12-31.',
  'invalid.year': 'Écrivez l’année sur quatre chiffres, à partir de 1000.',
  'invalid.day': 'Ce jour n’existe pas dans ce mois.',
  'invalid.dayFirst': 'Cette date n’existe pas. L’ordre est jour, mois, année.',
  'invalid.monthFirst': 'Cette date n’existe pas. L’ordre est mois, jour, année.',
  'invalid.yearFirst': 'Cette date n’existe pas. L’ordre est année, mois, jour.',
  'invalid.dateWithTime': 'Saisissez uniquement la date, sans l’heure.',
  'invalid.time': 'Saisissez une heure, par exemple 14:30.',
  'invalid.dateTime': 'Saisissez une date et une heure, par exemple 2024-12-31 14:30.',
  'invalid.timeZone': 'Saisissez l’heure locale, sans fuseau horaire, décalage ni Z.',
  'min.number': (min) => `Saisissez ${min} ou plus.`,
  'max.number': (max) => `Saisissez ${max} ou moins.`,
  'clamp.number': (min, max) => `Saisissez un nombre entre ${min} et ${max} inclus.`,
  'greaterThan.number': (bound) => `Un nombre supérieur à ${bound} est attendu.`,
  'lessThan.number': (bound) => `Un nombre inférieur à ${bound} est attendu.`,
  'multipleOf.number': (step) => `Un multiple de ${step} est attendu.`,
  isInteger: 'Saisissez un nombre entier.',
  'minLength.text': /* @__PURE__ */ plural('fr', {
    one: 'Utilisez au moins # caractère.',
    many: 'Utilisez au moins # de caractères.',
    other: 'Utilisez au moins # caractères.',
  }),
  'minLength.list': /* @__PURE__ */ plural('fr', {
    one: 'Indiquez au moins # élément.',
    many: 'Indiquez au moins # d’éléments.',
    other: 'Indiquez au moins # éléments.',
  }),
  'maxLength.text': /* @__PURE__ */ plural('fr', {
    one: 'Utilisez au plus # caractère.',
    many: 'Utilisez au plus # de caractères.',
    other: 'Utilisez au plus # caractères.',
  }),
  'maxLength.list': /* @__PURE__ */ plural('fr', {
    one: 'Indiquez au plus # élément.',
    many: 'Indiquez au plus # d’éléments.',
    other: 'Indiquez au plus # éléments.',
  }),
  'notEmpty.text': 'Utilisez au moins 1 caractère.',
  'notEmpty.list': 'Indiquez au moins 1 élément.',
  'notBefore.bound': (bound) => `Saisissez ${bound} au plus tôt.`,
  'notAfter.bound': (bound) => `Saisissez ${bound} au plus tard.`,
  'maxSize.file': (size) => `Choisissez un fichier de ${size} au maximum.`,
  'hasType.file': (types) => `Choisissez un fichier de type ${types} uniquement.`,
  'uniqueBy.row': 'Une ligne précédente contient déjà cette valeur.',
  'isDecimal.format': 'Saisissez un nombre décimal avec un point, par exemple 1.5.',
  'isDecimal.places': /* @__PURE__ */ plural('fr', {
    one: 'Saisissez un nombre avec au plus # décimale.',
    many: 'Saisissez un nombre avec au plus # de décimales.',
    other: 'Saisissez un nombre avec au plus # décimales.',
  }),
  isTrimmed: 'Supprimez les espaces au début et à la fin.',
  isAlphaNumeric: 'Utilisez uniquement les lettres de A à Z et des chiffres.',
  isNumeric: 'Utilisez uniquement des chiffres.',
  isText: 'Supprimez les caractères de contrôle.',
  isMatching: 'Cette valeur n’est pas au format attendu.',
  isEmail: 'Saisissez une adresse e-mail valide.',
  isUrl: 'Saisissez une adresse web, par exemple https://example.com.',
  isUUID: 'Saisissez un UUID\u00a0: 32 chiffres hexadécimaux en groupes de 8-4-4-4-12.',
  isHexAddress: 'Saisissez 0x suivi de 40 chiffres hexadécimaux.',
  isTrue: 'Cochez cette case pour continuer.',
  isWeightTable: 'Utilisez des poids de 0 ou plus, dont au moins un supérieur à 0.',
};
