/** Text, or a function of the check's arguments. */
export type Message<Args extends readonly unknown[] = never[]> =
  string | ((...args: Args) => string);

/**
 * Every built-in message, by a key of its own. A key starts with its issue's code. Unlike a message
 * for a code, these get a bound as text, written so that it can be typed back.
 */
export interface KeyedMessages {
  readonly required: Message<[]>;
  readonly 'check-failed': Message<[]>;
  readonly ambiguous: Message<[one: string, other: string]>;

  readonly 'invalid.general': Message<[]>;
  readonly 'invalid.unreadable': Message<[]>;
  readonly 'invalid.characters': Message<[]>;
  readonly 'invalid.marks': Message<[]>;
  readonly 'invalid.listRows': Message<[]>;
  readonly 'invalid.formRows': Message<[]>;
  readonly 'invalid.unsentRows': Message<[]>;
  readonly 'invalid.nameParts': Message<[]>;
  readonly 'invalid.names': Message<[]>;
  readonly 'invalid.group': Message<[received: string]>;
  readonly 'invalid.list': Message<[]>;
  readonly 'invalid.severalValues': Message<[]>;
  readonly 'invalid.text': Message<[]>;
  readonly 'invalid.checkbox': Message<[]>;
  readonly 'invalid.option': Message<[]>;
  readonly 'invalid.file': Message<[]>;
  readonly 'invalid.severalFiles': Message<[]>;
  readonly 'invalid.email': Message<[]>;
  readonly 'invalid.emailDots': Message<[]>;
  readonly 'invalid.url': Message<[]>;
  readonly 'invalid.number': Message<[]>;
  readonly 'invalid.separators': Message<[]>;
  readonly 'invalid.tooLarge': Message<[]>;
  readonly 'invalid.tooSmall': Message<[]>;
  readonly 'invalid.percent': Message<[]>;
  readonly 'invalid.money': Message<[currency: string]>;
  readonly 'invalid.currency': Message<[currency: string]>;
  readonly 'invalid.moneyPlaces': Message<[places: number]>;
  readonly 'invalid.wholeMoney': Message<[]>;
  readonly 'invalid.date': Message<[]>;
  readonly 'invalid.calendar': Message<[]>;
  readonly 'invalid.year': Message<[]>;
  readonly 'invalid.day': Message<[]>;
  readonly 'invalid.dayFirst': Message<[]>;
  readonly 'invalid.monthFirst': Message<[]>;
  readonly 'invalid.yearFirst': Message<[]>;
  readonly 'invalid.dateWithTime': Message<[]>;
  readonly 'invalid.time': Message<[]>;
  readonly 'invalid.dateTime': Message<[]>;
  readonly 'invalid.timeZone': Message<[]>;

  readonly 'min.number': Message<[min: string]>;
  readonly 'max.number': Message<[max: string]>;
  readonly 'clamp.number': Message<[min: string, max: string]>;
  readonly 'greaterThan.number': Message<[bound: string]>;
  readonly 'lessThan.number': Message<[bound: string]>;
  readonly 'multipleOf.number': Message<[step: string]>;
  readonly isInteger: Message<[]>;
  readonly 'minLength.text': Message<[length: number]>;
  readonly 'minLength.list': Message<[length: number]>;
  readonly 'maxLength.text': Message<[length: number]>;
  readonly 'maxLength.list': Message<[length: number]>;
  readonly 'notEmpty.text': Message<[]>;
  readonly 'notEmpty.list': Message<[]>;
  readonly 'notBefore.bound': Message<[bound: string]>;
  readonly 'notAfter.bound': Message<[bound: string]>;
  readonly 'maxSize.file': Message<[size: string]>;
  readonly 'hasType.file': Message<[types: string]>;
  readonly 'uniqueBy.row': Message<[]>;
  readonly 'isDecimal.format': Message<[]>;
  readonly 'isDecimal.places': Message<[places: number]>;
  readonly isTrimmed: Message<[]>;
  readonly isAlphaNumeric: Message<[]>;
  readonly isNumeric: Message<[]>;
  readonly isText: Message<[]>;
  readonly isMatching: Message<[pattern: RegExp]>;
  readonly isEmail: Message<[]>;
  readonly isUrl: Message<[]>;
  readonly isUUID: Message<[]>;
  readonly isHexAddress: Message<[]>;
  readonly isTrue: Message<[]>;
  readonly isWeightTable: Message<[]>;
}

export type MessageKey = keyof KeyedMessages;

type FinerMessages = {
  readonly [Key in Extract<MessageKey, `${string}.${string}`>]?: KeyedMessages[Key] | undefined;
};

/**
 * For a code that a program's own check may have too, with other arguments. Two signatures give an
 * inline function no types, so an unannotated one gets `Args`, and an annotated one still fits.
 */
type SharedMessage<Args extends readonly unknown[]> =
  Message<Args> | { <_Unused>(...args: never[]): string; (...args: never[]): string } | undefined;

/** Replacements for messages, by code or by a finer key. A code's wins over its keys'. */
export interface Messages extends FinerMessages {
  readonly min?: Message<[min: number]> | undefined;
  readonly max?: Message<[max: number]> | undefined;
  readonly clamp?: Message<[min: number, max: number]> | undefined;
  readonly minLength?: Message<[length: number]> | undefined;
  readonly maxLength?: Message<[length: number]> | undefined;
  readonly isDecimal?: Message<[places: number | undefined]> | undefined;
  readonly isMatching?: Message<[pattern: RegExp]> | undefined;
  readonly ambiguous?: SharedMessage<[one: string, other: string]>;
  readonly greaterThan?: SharedMessage<[bound: number]>;
  readonly lessThan?: SharedMessage<[bound: number]>;
  readonly multipleOf?: SharedMessage<[step: number]>;
  readonly notBefore?: SharedMessage<[bound: string]>;
  readonly notAfter?: SharedMessage<[bound: string]>;
  readonly maxSize?: SharedMessage<[bytes: number]>;
  readonly hasType?: SharedMessage<string[]>;
  readonly uniqueBy?: SharedMessage<[name: string]>;
  readonly [code: string]: Message | undefined;
}
