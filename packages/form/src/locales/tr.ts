import type { Catalogue } from './catalogue.js';
import { plural } from './plural.js';

/**
 * Turkish messages.
 *
 * @example
 * ```ts
 * import { defineForm, field } from '@typefit/form';
 * import { tr } from '@typefit/form/locales';
 *
 * defineForm({ name: field.text() }).validate({}, { locale: 'tr', messages: tr });
 * ```
 */
export const tr: Catalogue = {
  required: 'Bu alan zorunludur.',
  'check-failed': 'Kontrol yapılamadı. Tekrar deneyin.',
  ambiguous: (one, other) => `Bu değer iki şekilde okunabilir. Lütfen ${one} veya ${other} yazın.`,
  'invalid.general': 'Bu değer geçerli değil.',
  'invalid.unreadable': 'Bu değerler okunamadı. Düz veri gönderin.',
  'invalid.characters': 'En fazla 1.000.000 karakter kullanın.',
  'invalid.marks': 'Art arda en fazla 30 birleştirici işaret kullanın.',
  'invalid.listRows': 'Bir listede en fazla 10.000 satır olabilir.',
  'invalid.formRows': 'Bir formda en fazla 100.000 satır olabilir.',
  'invalid.unsentRows':
    'Satırları sıfırdan başlayarak numaralandırın. En fazla 1.000 satır atlanabilir.',
  'invalid.nameParts': 'Bir alan adı en fazla 100 bölümden oluşabilir.',
  'invalid.names': 'Her değere lines[0][name] gibi kendine ait tam bir ad verin.',
  'invalid.group': (received) =>
    `Alanlardan oluşan bir nesne bekleniyordu, ancak ${received} alındı.`,
  'invalid.list': 'Satırları sıfırdan başlayarak numaralanmış bir liste bekleniyordu.',
  'invalid.severalValues': 'Birden fazla değil, tek bir değer girin.',
  'invalid.text': 'Metin girin.',
  'invalid.checkbox': 'Kutuyu işaretleyin veya boş bırakın.',
  'invalid.option': 'Seçeneklerden birini seçin.',
  'invalid.file': 'Bir dosya seçin.',
  'invalid.severalFiles': 'Yalnızca bir dosya seçin.',
  'invalid.email': 'Tek bir e-posta adresi girin, örneğin name@example.com.',
  'invalid.emailDots': 'Bu e-posta adresindeki fazla noktayı silin.',
  'invalid.url': 'Bir web adresi girin, örneğin https://example.com.',
  'invalid.number': 'Birim veya başka metin eklemeden bir sayı girin.',
  'invalid.separators': 'Bu sayıdaki ayırıcıları kontrol edin.',
  'invalid.tooLarge': 'Bu sayı tam olarak saklanamayacak kadar büyük.',
  'invalid.tooSmall': 'Bu sayı saklanamayacak kadar sıfıra yakın.',
  'invalid.percent': 'Bir yüzde girin, örneğin 15%.',
  'invalid.money': (currency) => `Başka metin eklemeden ${currency} cinsinden bir tutar girin.`,
  'invalid.currency': (currency) =>
    `Tutarı başka bir para biriminde değil, ${currency} cinsinden girin.`,
  'invalid.moneyPlaces': /* @__PURE__ */ plural('tr', {
    one: 'En fazla # ondalık basamaklı bir tutar girin.',
    other: 'En fazla # ondalık basamaklı bir tutar girin.',
  }),
  'invalid.wholeMoney': 'Ondalık basamağı olmayan tam bir tutar girin.',
  'invalid.date': 'Bir tarih girin, örneğin 2024-12-31.',
  'invalid.calendar': 'Miladi bir tarih girin, örneğin 2024-12-31.',
  'invalid.year': 'Yılı 1000 veya sonrası olacak şekilde dört rakamla yazın.',
  'invalid.day': 'O ayda böyle bir gün yok.',
  'invalid.dayFirst': 'Böyle bir tarih yok. Sıra gün, ay, yıl şeklindedir.',
  'invalid.monthFirst': 'Böyle bir tarih yok. Sıra ay, gün, yıl şeklindedir.',
  'invalid.yearFirst': 'Böyle bir tarih yok. Sıra yıl, ay, gün şeklindedir.',
  'invalid.dateWithTime': 'Saat olmadan yalnızca tarihi girin.',
  'invalid.time': 'Bir saat girin, örneğin 14:30.',
  'invalid.dateTime': 'Tarih ve saat girin, örneğin 2024-12-31 14:30.',
  'invalid.timeZone': 'Yerel saati saat dilimi, saat farkı veya Z olmadan girin.',
  'min.number': (min) => `En az ${min} girin.`,
  'max.number': (max) => `En fazla ${max} girin.`,
  'clamp.number': (min, max) => `Lütfen ${min} ile ${max} arasında bir sayı girin.`,
  'greaterThan.number': (bound) => `Lütfen ${bound} değerinden büyük bir sayı girin.`,
  'lessThan.number': (bound) => `Lütfen ${bound} değerinden küçük bir sayı girin.`,
  'multipleOf.number': (step) => `Lütfen ${step} değerinin katı olan bir sayı girin.`,
  isInteger: 'Bir tam sayı girin.',
  'minLength.text': /* @__PURE__ */ plural('tr', {
    one: 'En az # karakter kullanın.',
    other: 'En az # karakter kullanın.',
  }),
  'minLength.list': /* @__PURE__ */ plural('tr', {
    one: 'En az # öğe ekleyin.',
    other: 'En az # öğe ekleyin.',
  }),
  'maxLength.text': /* @__PURE__ */ plural('tr', {
    one: 'En fazla # karakter kullanın.',
    other: 'En fazla # karakter kullanın.',
  }),
  'maxLength.list': /* @__PURE__ */ plural('tr', {
    one: 'En fazla # öğe ekleyin.',
    other: 'En fazla # öğe ekleyin.',
  }),
  'notEmpty.text': 'En az 1 karakter kullanın.',
  'notEmpty.list': 'En az 1 öğe ekleyin.',
  'notBefore.bound': (bound) => `En erken ${bound} girin.`,
  'notAfter.bound': (bound) => `En geç ${bound} girin.`,
  'maxSize.file': (size) => `En fazla ${size} boyutunda bir dosya seçin.`,
  'hasType.file': (types) => `Türü ${types} olan bir dosya seçin.`,
  'uniqueBy.row': 'Bu değer önceki bir satırda zaten var.',
  'isDecimal.format': 'Noktalı bir ondalık sayı girin, örneğin 1.5.',
  'isDecimal.places': /* @__PURE__ */ plural('tr', {
    one: 'En fazla # ondalık basamaklı bir sayı girin.',
    other: 'En fazla # ondalık basamaklı bir sayı girin.',
  }),
  isTrimmed: 'Baştaki ve sondaki boşlukları silin.',
  isAlphaNumeric: 'Yalnızca A-Z arası İngilizce harfler ve rakamlar kullanın.',
  isNumeric: 'Yalnızca rakam kullanın.',
  isText: 'Kontrol karakterlerini silin.',
  isMatching: 'Bu değer beklenen biçimde değil.',
  isEmail: 'Geçerli bir e-posta adresi girin.',
  isUrl: 'Bir web adresi girin, örneğin https://example.com.',
  isUUID: 'Bir UUID girin: 8-4-4-4-12 şeklinde gruplanmış 32 onaltılık basamak.',
  isHexAddress: 'Önce 0x, ardından 40 onaltılık basamak girin.',
  isTrue: 'Devam etmek için bu kutuyu işaretleyin.',
  isWeightTable: 'Ağırlıklar 0 veya üzeri, en az biri de sıfırdan büyük olmalıdır.',
};
