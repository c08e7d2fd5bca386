import type { FormContext } from '@typefit/form';
import { createContext, useContext } from 'react';
import { permissionsOf, type RoleId } from '../../shared/access.js';
import { languageOf } from '../../shared/languages.js';
import type { LocaleId } from '../../shared/locales.js';
import { defineOrderForm, type OrderForm } from '../../shared/order-form.js';
import type { Words } from '../../shared/words/en.js';
import { nameCheck } from './order-hooks.js';

/** All that follows from the chosen locale and role. */
export interface Settings {
  locale: LocaleId;
  role: RoleId;
  words: Words;
  orderForm: OrderForm;
  context: FormContext;
  mayDiscount: boolean;
}

export function settingsFor(locale: LocaleId, role: RoleId): Settings {
  const { words, messages } = languageOf(locale);
  const permissions = permissionsOf(role);
  return {
    locale,
    role,
    words,
    orderForm: defineOrderForm(words, nameCheck),
    context: { locale, messages, permissions },
    mayDiscount: permissions.getPermissions('order:discount'),
  };
}

export const SettingsContext = createContext<Settings>(settingsFor('en-US', 'buyer'));

export const useSettings = (): Settings => useContext(SettingsContext);
