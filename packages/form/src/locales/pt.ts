import type { Catalogue } from './catalogue.js';
import { plural } from './plural.js';

/**
 * Portuguese messages.
 *
 * @example
 * ```ts
 * import { defineForm, field } from '@typefit/form';
 * import { pt } from '@typefit/form/locales';
 *
 * defineForm({ name: field.text() }).validate({}, { locale: 'pt', messages: pt });
 * ```
 */
export const pt: Catalogue = {
  required: 'Este campo é obrigatório.',
  'check-failed': 'Não foi possível verificar. Tente novamente.',
  ambiguous: (one, other) =>
    `Isto pode ser lido de duas formas. Escreva ${one} ou ${other} conforme o caso.`,
  'invalid.general': 'Este valor não é válido.',
  'invalid.unreadable': 'Não foi possível ler estes valores. Envie dados simples.',
  'invalid.characters': 'Use no máximo 1.000.000 de caracteres.',
  'invalid.marks': 'Use no máximo 30 sinais combinantes seguidos.',
  'invalid.listRows': 'Uma lista pode ter no máximo 10.000 linhas.',
  'invalid.formRows': 'Um formulário pode ter no máximo 100.000 linhas.',
  'invalid.unsentRows': 'Numere as linhas a partir de 0. No máximo 1.000 podem ser omitidas.',
  'invalid.nameParts': 'O nome de um campo pode ter no máximo 100 partes.',
  'invalid.names': 'Dê a cada valor seu próprio nome completo, como lines[0][name].',
  'invalid.group': (received) => `Foi recebido ${received} em vez de um objeto de campos.`,
  'invalid.list': 'Era esperada uma lista com as linhas numeradas a partir de 0.',
  'invalid.severalValues': 'Informe um único valor, não vários.',
  'invalid.text': 'Digite um texto.',
  'invalid.checkbox': 'Marque a caixa ou deixe-a em branco.',
  'invalid.option': 'Escolha uma das opções.',
  'invalid.file': 'Escolha um arquivo.',
  'invalid.severalFiles': 'Escolha apenas um arquivo.',
  'invalid.email': 'Digite um único endereço de e-mail, como name@example.com.',
  'invalid.emailDots': 'Remova o ponto a mais deste endereço de e-mail.',
  'invalid.url': 'Digite um endereço da web, como https://example.com.',
  'invalid.number': 'Digite um número, sem unidade nem outro texto.',
  'invalid.separators': 'Verifique os separadores deste número.',
  'invalid.tooLarge': 'Este número é grande demais para ser armazenado com exatidão.',
  'invalid.tooSmall': 'Este número é próximo demais de 0 para ser armazenado.',
  'invalid.percent': 'Digite uma porcentagem, como 15%.',
  'invalid.money': (currency) => `Digite um valor em ${currency} sem nenhum outro texto.`,
  'invalid.currency': (currency) => `Digite o valor em ${currency} e não em outra moeda.`,
  'invalid.moneyPlaces': /* @__PURE__ */ plural('pt', {
    one: 'Digite um valor com no máximo # casa decimal.',
    many: 'Digite um valor com no máximo # de casas decimais.',
    other: 'Digite um valor com no máximo # casas decimais.',
  }),
  'invalid.wholeMoney': 'Digite um valor inteiro, sem casas decimais.',
  'invalid.date': 'Digite uma data, como 2024-12-31.',
  'invalid.calendar': 'Digite uma data do calendário gregoriano, como 2024-12-31.',
  'invalid.year': 'Escreva o ano com quatro dígitos, a partir de 1000.',
  'invalid.day': 'Esse dia não existe nesse mês.',
  'invalid.dayFirst': 'Essa data não existe. A ordem é dia, mês, ano.',
  'invalid.monthFirst': 'Essa data não existe. A ordem é mês, dia, ano.',
  'invalid.yearFirst': 'Essa data não existe. A ordem é ano, mês, dia.',
  'invalid.dateWithTime': 'Digite apenas a data, sem o horário.',
  'invalid.time': 'Digite um horário, como 14:30.',
  'invalid.dateTime': 'Digite uma data e um horário, como 2024-12-31 14:30.',
  'invalid.timeZone': 'Digite o horário local, sem fuso horário, deslocamento nem Z.',
  'min.number': (min) => `Digite ${min} ou mais.`,
  'max.number': (max) => `Digite ${max} ou menos.`,
  'clamp.number': (min, max) => `Digite um número de ${min} a ${max} (inclusive).`,
  'greaterThan.number': (bound) => `Digite mais de ${bound} neste campo.`,
  'lessThan.number': (bound) => `Digite menos de ${bound} neste campo.`,
  'multipleOf.number': (step) => `Digite um múltiplo de ${step} neste campo.`,
  isInteger: 'Digite um número inteiro.',
  'minLength.text': /* @__PURE__ */ plural('pt', {
    one: 'Use pelo menos # caractere.',
    many: 'Use pelo menos # de caracteres.',
    other: 'Use pelo menos # caracteres.',
  }),
  'minLength.list': /* @__PURE__ */ plural('pt', {
    one: 'Inclua pelo menos # item.',
    many: 'Inclua pelo menos # de itens.',
    other: 'Inclua pelo menos # itens.',
  }),
  'maxLength.text': /* @__PURE__ */ plural('pt', {
    one: 'Use no máximo # caractere.',
    many: 'Use no máximo # de caracteres.',
    other: 'Use no máximo # caracteres.',
  }),
  'maxLength.list': /* @__PURE__ */ plural('pt', {
    one: 'Inclua no máximo # item.',
    many: 'Inclua no máximo # de itens.',
    other: 'Inclua no máximo # itens.',
  }),
  'notEmpty.text': 'Use pelo menos 1 caractere.',
  'notEmpty.list': 'Inclua pelo menos 1 item.',
  'notBefore.bound': (bound) => `Digite ${bound} ou posterior.`,
  'notAfter.bound': (bound) => `Digite ${bound} ou anterior.`,
  'maxSize.file': (size) => `Escolha um arquivo de ${size} no máximo.`,
  'hasType.file': (types) => `Escolha um arquivo do tipo ${types} para este campo.`,
  'uniqueBy.row': 'Uma linha anterior já tem este valor.',
  'isDecimal.format': 'Digite um número decimal com ponto, como 1.5.',
  'isDecimal.places': /* @__PURE__ */ plural('pt', {
    one: 'Digite um número com no máximo # casa decimal.',
    many: 'Digite um número com no máximo # de casas decimais.',
    other: 'Digite um número com no máximo # casas decimais.',
  }),
  isTrimmed: 'Remova os espaços do início e do fim.',
  isAlphaNumeric: 'Use apenas letras de A a Z e dígitos.',
  isNumeric: 'Use apenas dígitos.',
  isText: 'Remova os caracteres de controle.',
  isMatching: 'Este valor não está no formato esperado.',
  isEmail: 'Digite um e-mail válido.',
  isUrl: 'Digite um endereço da web, como https://example.com.',
  isUUID: 'Digite um UUID: 32 dígitos hexadecimais em grupos de 8-4-4-4-12.',
  isHexAddress: 'Digite 0x e 40 dígitos hexadecimais.',
  isTrue: 'Marque esta caixa para continuar.',
  isWeightTable: 'Use pesos de 0 ou mais, com pelo menos um acima de 0.',
};
