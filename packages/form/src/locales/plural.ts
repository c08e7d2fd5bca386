type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** A message that takes a count. `#` in the chosen form stands for the count. */
export function plural(language: string, forms: PluralForms): (count: number) => string {
  let rules: Intl.PluralRules | undefined;
  return (count) => {
    rules ??= new Intl.PluralRules(language);
    return (forms[rules.select(count)] ?? forms.other).replace('#', `${count}`);
  };
}
