import type { Flat, IsUnion } from '../values/type-operators.js';

/** An option's type, with `undefined` in it if it may be absent. */
type Option<Options, Name> = Options extends unknown
  ? Name extends keyof Options
    ? Options[Name]
    : undefined
  : never;

type Flag<Include, Name> = Include extends object ? Option<Include, Name> : Include;

type MaybeIncluded<Include, Name> = Name extends unknown
  ? true extends Flag<Include, Name>
    ? Name
    : never
  : never;

type SurelyIncluded<Include, Name> = Name extends unknown
  ? [Flag<Include, Name>] extends [true]
    ? Name
    : never
  : never;

/** An array's elements may be absent, and a union in a tuple may be either member. */
type SureFields<Fields> = Fields extends readonly [infer First, ...infer Rest]
  ? (IsUnion<First> extends false ? First : never) | SureFields<Rest>
  : never;

type Without<Row, Names> = { [Name in keyof Row as Exclude<Name, Names>]: Row[Name] };

type WithRelations<Row, Related, Sure, Named, Unsure = Exclude<Named, Sure>> = Flat<
  Without<Row, Named> & { [Name in keyof Related as Name & Sure]: Related[Name] } & {
    [Name in keyof Related as Exclude<Name & Unsure, keyof Row>]?: Related[Name];
  } & {
    [Name in keyof Row as Name & Unsure]: Row[Name] | Related[Name & keyof Related];
  }
>;

type Columns<Row, Sure, Named> = { [Name in keyof Row as Name & Sure]: Row[Name] } & {
  [Name in keyof Row as Exclude<Name & Named, Sure>]?: Row[Name];
};

type AsObject<Row, Related, Fields, Sure, Named> = Fields extends readonly unknown[]
  ? WithRelations<
      Columns<Without<Row, keyof Related>, SureFields<Fields>, Fields[number]>,
      Related,
      Sure | SureFields<Fields>,
      Named | (Fields[number] & keyof Related)
    >
  : [Named] extends [never]
    ? Row
    : WithRelations<Row, Related, Sure, Named>;

type FieldValue<Row, Related, Name> = Name extends keyof Related
  ? Related[Name]
  : Row[Name & keyof Row];

type AsTuple<Row, Related, Fields> = {
  -readonly [Index in keyof Fields]: FieldValue<Row, Related, Fields[Index]>;
};

type InMode<Row, Related, Mode, Fields, Include> = Mode extends 'array'
  ? AsTuple<Row, Related, NonNullable<Fields>>
  : AsObject<
      Row,
      Related,
      Fields,
      SurelyIncluded<Include, keyof Related>,
      MaybeIncluded<Include, keyof Related>
    >;

/** A row as these options shape it. `null` and `undefined` pass through. */
export type Shaped<Row, Related, Options> = Row extends object
  ? Options extends unknown
    ? InMode<
        Row,
        Related,
        Option<Options, 'rowMode'>,
        Option<Options, 'fields'>,
        Option<Options, 'include'>
      >
    : never
  : Row;

type Counted<Rows, InlineCount> = InlineCount extends true
  ? { results: Rows; inlineCount: number }
  : Rows;

export type ShapedList<Row, Related, Options> = Options extends unknown
  ? Counted<Shaped<Row, Related, Options>[], Option<Options, 'inlineCount'>>
  : never;
