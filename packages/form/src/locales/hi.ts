import type { Catalogue } from './catalogue.js';
import { plural } from './plural.js';

/**
 * Hindi messages.
 *
 * @example
 * ```ts
 * import { defineForm, field } from '@typefit/form';
 * import { hi } from '@typefit/form/locales';
 *
 * defineForm({ name: field.text() }).validate({}, { locale: 'hi', messages: hi });
 * ```
 */
export const hi: Catalogue = {
  required: 'यह फ़ील्ड ज़रूरी है।',
  'check-failed': 'इसकी जाँच नहीं हो सकी। फिर से कोशिश करें।',
  ambiguous: (one, other) => `इसे दो तरह से पढ़ा जा सकता है। कृपया ${one} या ${other} लिखें।`,
  'invalid.general': 'यह मान्य नहीं है।',
  'invalid.unreadable': 'ये मान पढ़े नहीं जा सके। सादा डेटा भेजें।',
  'invalid.characters': 'अधिकतम 10,00,000 वर्ण लिखें।',
  'invalid.marks': 'लगातार अधिकतम 30 संयोजी चिह्न लिखें।',
  'invalid.listRows': 'सूची में अधिकतम 10,000 पंक्तियाँ हो सकती हैं।',
  'invalid.formRows': 'फ़ॉर्म में अधिकतम 1,00,000 पंक्तियाँ हो सकती हैं।',
  'invalid.unsentRows': 'पंक्तियों को 0 से क्रमांक दें। अधिकतम 1,000 छोड़ी जा सकती हैं।',
  'invalid.nameParts': 'फ़ील्ड के नाम में अधिकतम 100 भाग हो सकते हैं।',
  'invalid.names': 'हर मान को उसका अलग पूरा नाम दें, जैसे lines[0][name]।',
  'invalid.group': (received) => `फ़ील्ड वाला ऑब्जेक्ट चाहिए था, पर ${received} मिला।`,
  'invalid.list': 'ऐसी सूची चाहिए जिसकी पंक्तियों के क्रमांक 0 से शुरू हों।',
  'invalid.severalValues': 'एक ही मान दें, कई नहीं।',
  'invalid.text': 'टेक्स्ट लिखें।',
  'invalid.checkbox': 'बॉक्स चुनें या खाली छोड़ें।',
  'invalid.option': 'कोई एक विकल्प चुनें।',
  'invalid.file': 'फ़ाइल चुनें।',
  'invalid.severalFiles': 'केवल एक फ़ाइल चुनें।',
  'invalid.email': 'एक ईमेल पता लिखें, जैसे name@example.com।',
  'invalid.emailDots': 'इस ईमेल पते से अतिरिक्त बिंदु हटाएँ।',
  'invalid.url': 'वेब पता लिखें, जैसे https://example.com।',
  'invalid.number': 'इकाई या अन्य टेक्स्ट के बिना संख्या लिखें।',
  'invalid.separators': 'इस संख्या के विभाजक चिह्न जाँचें।',
  'invalid.tooLarge': 'यह संख्या इतनी बड़ी है कि सटीक सहेजी नहीं जा सकती।',
  'invalid.tooSmall': 'यह संख्या 0 के इतने पास है कि सहेजी नहीं जा सकती।',
  'invalid.percent': 'प्रतिशत लिखें, जैसे 15%।',
  'invalid.money': (currency) => `अन्य टेक्स्ट के बिना ${currency} में राशि लिखें।`,
  'invalid.currency': (currency) => `राशि ${currency} में लिखें, अन्य मुद्रा में नहीं।`,
  'invalid.moneyPlaces': /* @__PURE__ */ plural('hi', {
    one: 'अधिकतम # दशमलव स्थान वाली राशि लिखें।',
    other: 'अधिकतम # दशमलव स्थानों वाली राशि लिखें।',
  }),
  'invalid.wholeMoney': 'दशमलव के बिना पूर्ण राशि लिखें।',
  'invalid.date': 'तारीख लिखें, जैसे 2024-12-31।',
  'invalid.calendar': 'ग्रेगोरियन तारीख लिखें, जैसे 2024-12-31।',
  'invalid.year': 'वर्ष चार अंकों में लिखें, 1000 या उसके बाद का।',
  'invalid.day': 'उस महीने में यह दिन नहीं होता।',
  'invalid.dayFirst': 'ऐसी कोई तारीख नहीं है। क्रम है: दिन, महीना, वर्ष।',
  'invalid.monthFirst': 'ऐसी कोई तारीख नहीं है। क्रम है: महीना, दिन, वर्ष।',
  'invalid.yearFirst': 'ऐसी कोई तारीख नहीं है। क्रम है: वर्ष, महीना, दिन।',
  'invalid.dateWithTime': 'समय के बिना केवल तारीख लिखें।',
  'invalid.time': 'समय लिखें, जैसे 14:30।',
  'invalid.dateTime': 'तारीख और समय लिखें, जैसे 2024-12-31 14:30।',
  'invalid.timeZone': 'समय क्षेत्र, ऑफ़सेट या Z के बिना स्थानीय समय लिखें।',
  'min.number': (min) => `कम से कम ${min} लिखें।`,
  'max.number': (max) => `अधिकतम ${max} लिखें।`,
  'clamp.number': (min, max) => `कृपया ${min} से ${max} तक की संख्या लिखें।`,
  'greaterThan.number': (bound) => `कृपया ${bound} से बड़ी संख्या लिखें।`,
  'lessThan.number': (bound) => `कृपया ${bound} से छोटी संख्या लिखें।`,
  'multipleOf.number': (step) => `कृपया ${step} का गुणज लिखें।`,
  isInteger: 'पूर्णांक लिखें।',
  'minLength.text': /* @__PURE__ */ plural('hi', {
    one: 'कम से कम # वर्ण लिखें।',
    other: 'कम से कम # वर्ण लिखें।',
  }),
  'minLength.list': /* @__PURE__ */ plural('hi', {
    one: 'कम से कम # आइटम शामिल करें।',
    other: 'कम से कम # आइटम शामिल करें।',
  }),
  'maxLength.text': /* @__PURE__ */ plural('hi', {
    one: 'अधिकतम # वर्ण लिखें।',
    other: 'अधिकतम # वर्ण लिखें।',
  }),
  'maxLength.list': /* @__PURE__ */ plural('hi', {
    one: 'अधिकतम # आइटम शामिल करें।',
    other: 'अधिकतम # आइटम शामिल करें।',
  }),
  'notEmpty.text': 'कम से कम 1 वर्ण लिखें।',
  'notEmpty.list': 'कम से कम 1 आइटम शामिल करें।',
  'notBefore.bound': (bound) => `कृपया ${bound} या उसके बाद का मान लिखें।`,
  'notAfter.bound': (bound) => `कृपया ${bound} या उससे पहले का मान लिखें।`,
  'maxSize.file': (size) => `अधिकतम ${size} की फ़ाइल चुनें।`,
  'hasType.file': (types) => `कृपया ${types} प्रकार की फ़ाइल चुनें।`,
  'uniqueBy.row': 'यह मान किसी पिछली पंक्ति में पहले से है।',
  'isDecimal.format': 'बिंदु के साथ दशमलव संख्या लिखें, जैसे 1.5।',
  'isDecimal.places': /* @__PURE__ */ plural('hi', {
    one: 'अधिकतम # दशमलव स्थान वाली संख्या लिखें।',
    other: 'अधिकतम # दशमलव स्थानों वाली संख्या लिखें।',
  }),
  isTrimmed: 'शुरू और अंत के खाली स्थान हटाएँ।',
  isAlphaNumeric: 'केवल A से Z तक के अक्षर और अंक लिखें।',
  isNumeric: 'केवल अंक लिखें।',
  isText: 'नियंत्रण वर्ण हटाएँ।',
  isMatching: 'यह अपेक्षित प्रारूप में नहीं है।',
  isEmail: 'मान्य ईमेल पता लिखें।',
  isUrl: 'वेब पता लिखें, जैसे https://example.com।',
  isUUID: 'UUID लिखें: 8-4-4-4-12 के समूहों में 32 हेक्स अंक।',
  isHexAddress: '0x और 40 हेक्स अंक लिखें।',
  isTrue: 'जारी रखने के लिए यह बॉक्स चुनें।',
  isWeightTable: 'भार 0 या अधिक रखें, और कम से कम एक भार 0 से अधिक हो।',
};
