import { DemoPage, Select } from '@typefit/demo-kit/ui';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { ROLES, type RoleId } from '../shared/access.js';
import { LOCALES, type LocaleId } from '../shared/locales.js';
import type { Receipt } from '../shared/receipt.js';
import { Confirmation } from './confirmation.js';
import { FormProvider } from './order/order-hooks.js';
import { SettingsContext, settingsFor } from './order/settings.js';
import { retype } from './retype.js';
import { useLocale } from './use-locale.js';
import { useOrderForm } from './use-order-form.js';
import { ValuesCard } from './values-card.js';
import { Wizard } from './wizard/wizard.js';

export function App(): ReactElement {
  const [role, setRole] = useState<RoleId>('buyer');
  const [locale, setLocale] = useLocale();
  const [receipt, setReceipt] = useState<Receipt>();
  const [hasOrdered, setHasOrdered] = useState(false);
  const settings = useMemo(() => settingsFor(locale, role), [locale, role]);
  const form = useOrderForm(settings);
  const { page, roles } = settings.words;

  useEffect(() => {
    document.documentElement.lang = locale;
    document.title = page.title;
  }, [locale, page.title]);

  function switchLocale(next: LocaleId): void {
    retype(form, locale, next);
    setLocale(next);
  }

  function showReceipt(placed: Receipt): void {
    // Otherwise a locale change would retype the placed order, and so save it as a draft again.
    form.reset();
    setReceipt(placed);
    setHasOrdered(true);
  }

  function startOver(): void {
    form.reset();
    void form.goTo(0);
    setReceipt(undefined);
  }

  const roleOptions = ROLES.map((id) => ({ id, name: roles[id] }));
  const controls = (
    <>
      <Select label={page.locale} options={LOCALES} value={locale} onChange={switchLocale} />
      <Select label={page.role} options={roleOptions} value={role} onChange={setRole} />
    </>
  );

  return (
    <SettingsContext value={settings}>
      <FormProvider value={form}>
        <DemoPage title={page.title} packageName="@typefit/form" controls={controls}>
          {receipt ? (
            <Confirmation receipt={receipt} onDone={startOver} />
          ) : (
            <Wizard autoFocus={hasOrdered} onPlaced={showReceipt} onStartOver={startOver} />
          )}
          <ValuesCard />
        </DemoPage>
      </FormProvider>
    </SettingsContext>
  );
}
