import type { Catalogue } from './catalogue.js';
import { plural } from './plural.js';

/**
 * Italian messages.
 *
 * @example
 * ```ts
 * import { defineForm, field } from '@typefit/form';
 * import { it } from '@typefit/form/locales';
 *
 * defineForm({ name: field.text() }).validate({}, { locale: 'it', messages: it });
 * ```
 */
export const it: Catalogue = {
  required: 'Questo campo è obbligatorio.',
  'check-failed': 'Non è stato possibile eseguire la verifica. Riprova.',
  ambiguous: (one, other) =>
    `Si può leggere in due modi. Scrivi ${one} oppure ${other} a seconda del caso.`,
  'invalid.general': 'Questo valore non è valido.',
  'invalid.unreadable': 'Non è stato possibile leggere questi valori. Invia dati semplici.',
  'invalid.characters': 'Usa al massimo 1.000.000 di caratteri.',
  'invalid.marks': 'Usa al massimo 30 segni combinanti di seguito.',
  'invalid.listRows': 'Un elenco può contenere al massimo 10.000 righe.',
  'invalid.formRows': 'Un modulo può contenere al massimo 100.000 righe.',
  'invalid.unsentRows': 'Numera le righe da 0. Puoi ometterne al massimo 1000.',
  'invalid.nameParts': 'Il nome di un campo può avere al massimo 100 parti.',
  'invalid.names': 'Assegna a ogni valore un proprio nome completo, ad esempio lines[0][name].',
  'invalid.group': (received) => `È stato ricevuto ${received} invece di un oggetto di campi.`,
  'invalid.list': 'È richiesto un elenco con le righe numerate da 0.',
  'invalid.severalValues': 'Indica un solo valore, non più di uno.',
  'invalid.text': 'Inserisci un testo.',
  'invalid.checkbox': 'Seleziona la casella o lasciala vuota.',
  'invalid.option': 'Scegli una delle opzioni.',
  'invalid.file': 'Scegli un file.',
  'invalid.severalFiles': 'Scegli un solo file.',
  'invalid.email': 'Inserisci un solo indirizzo email, ad esempio name@example.com.',
  'invalid.emailDots': 'Rimuovi il punto di troppo da questo indirizzo email.',
  'invalid.url': 'Inserisci un indirizzo web, ad esempio https://example.com.',
  'invalid.number': 'Inserisci un numero, senza unità né altro testo.',
  'invalid.separators': 'Controlla i separatori di questo numero.',
  'invalid.tooLarge': 'Questo numero è troppo grande per essere memorizzato con esattezza.',
  'invalid.tooSmall': 'Questo numero è troppo vicino a 0 per essere memorizzato.',
  'invalid.percent': 'Inserisci una percentuale, ad esempio 15%.',
  'invalid.money': (currency) => `Inserisci un importo in ${currency} senza altro testo.`,
  'invalid.currency': (currency) => `Inserisci l’importo in ${currency} e non in un’altra valuta.`,
  'invalid.moneyPlaces': /* @__PURE__ */ plural('it', {
    one: 'Inserisci un importo con al massimo # cifra decimale.',
    many: 'Inserisci un importo con al massimo # di cifre decimali.',
    other: 'Inserisci un importo con al massimo # cifre decimali.',
  }),
  'invalid.wholeMoney': 'Inserisci un importo intero, senza decimali.',
  'invalid.date': 'Inserisci una data, ad esempio 2024-12-31.',
  'invalid.calendar': 'Inserisci una data del calendario gregoriano, ad esempio 2024-12-31.',
  'invalid.year': 'Scrivi l’anno con quattro cifre, dal 1000 in poi.',
  'invalid.day': 'Questo giorno non esiste nel mese indicato.',
  'invalid.dayFirst': 'Questa data non esiste. L’ordine è giorno, mese, anno.',
  'invalid.monthFirst': 'Questa data non esiste. L’ordine è mese, giorno, anno.',
  'invalid.yearFirst': 'Questa data non esiste. L’ordine è anno, mese, giorno.',
  'invalid.dateWithTime': 'Inserisci solo la data, senza l’ora.',
  'invalid.time': 'Inserisci un orario, ad esempio 14:30.',
  'invalid.dateTime': 'Inserisci data e ora, ad esempio 2024-12-31 14:30.',
  'invalid.timeZone': 'Inserisci l’ora locale, senza fuso orario, scostamento o Z.',
  'min.number': (min) => `Inserisci ${min} o più.`,
  'max.number': (max) => `Inserisci ${max} o meno.`,
  'clamp.number': (min, max) => `Inserisci un numero tra ${min} e ${max} inclusi.`,
  'greaterThan.number': (bound) => `Inserisci più di ${bound} in questo campo.`,
  'lessThan.number': (bound) => `Inserisci meno di ${bound} in questo campo.`,
  'multipleOf.number': (step) => `Inserisci un multiplo di ${step} in questo campo.`,
  isInteger: 'Inserisci un numero intero.',
  'minLength.text': /* @__PURE__ */ plural('it', {
    one: 'Usa almeno # carattere.',
    many: 'Usa almeno # di caratteri.',
    other: 'Usa almeno # caratteri.',
  }),
  'minLength.list': /* @__PURE__ */ plural('it', {
    one: 'Includi almeno # elemento.',
    many: 'Includi almeno # di elementi.',
    other: 'Includi almeno # elementi.',
  }),
  'maxLength.text': /* @__PURE__ */ plural('it', {
    one: 'Usa al massimo # carattere.',
    many: 'Usa al massimo # di caratteri.',
    other: 'Usa al massimo # caratteri.',
  }),
  'maxLength.list': /* @__PURE__ */ plural('it', {
    one: 'Includi al massimo # elemento.',
    many: 'Includi al massimo # di elementi.',
    other: 'Includi al massimo # elementi.',
  }),
  'notEmpty.text': 'Usa almeno 1 carattere.',
  'notEmpty.list': 'Includi almeno 1 elemento.',
  'notBefore.bound': (bound) => `Inserisci ${bound} o un valore successivo.`,
  'notAfter.bound': (bound) => `Inserisci ${bound} o un valore precedente.`,
  'maxSize.file': (size) => `Scegli un file di ${size} al massimo.`,
  'hasType.file': (types) => `Scegli un file di tipo ${types} per questo campo.`,
  'uniqueBy.row': 'Una riga precedente contiene già questo valore.',
  'isDecimal.format': 'Inserisci un numero decimale con il punto, ad esempio 1.5.',
  'isDecimal.places': /* @__PURE__ */ plural('it', {
    one: 'Inserisci un numero con al massimo # cifra decimale.',
    many: 'Inserisci un numero con al massimo # di cifre decimali.',
    other: 'Inserisci un numero con al massimo # cifre decimali.',
  }),
  isTrimmed: 'Rimuovi gli spazi all’inizio e alla fine.',
  isAlphaNumeric: 'Usa solo lettere dalla A alla Z e cifre.',
  isNumeric: 'Usa solo cifre.',
  isText: 'Rimuovi i caratteri di controllo.',
  isMatching: 'Questo valore non è nel formato previsto.',
  isEmail: 'Inserisci un indirizzo email valido.',
  isUrl: 'Inserisci un indirizzo web, ad esempio https://example.com.',
  isUUID: 'Inserisci un UUID: 32 cifre esadecimali in gruppi di 8-4-4-4-12.',
  isHexAddress: 'Inserisci 0x e 40 cifre esadecimali.',
  isTrue: 'Seleziona questa casella per continuare.',
  isWeightTable: 'Usa pesi pari o superiori a 0, di cui almeno uno maggiore di 0.',
};
