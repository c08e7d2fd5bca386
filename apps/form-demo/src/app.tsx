import { DemoPage, Select } from '@typefit/demo-kit/ui';
import { type ReactElement, useMemo, useState } from 'react';
import { permissionsOf, ROLES, type RoleId } from '../shared/access.js';
import { LOCALES, type LocaleId } from '../shared/locales.js';
import type { Order, Receipt } from '../shared/order.js';
import { Confirmation } from './confirmation.js';
import { placeOrder } from './requests.js';
import { retype } from './retype.js';
import { useOrderForm } from './use-order-form.js';
import { ValuesCard } from './values-card.js';
import { Wizard } from './wizard.js';

export function App(): ReactElement {
  const [role, setRole] = useState<RoleId>('buyer');
  const [locale, setLocale] = useState<LocaleId>('en-US');
  const [receipt, setReceipt] = useState<Receipt>();
  const permissions = useMemo(() => permissionsOf(role), [role]);
  const context = { locale, permissions };
  const form = useOrderForm(context);

  function switchLocale(next: LocaleId): void {
    retype(form, locale, next);
    setLocale(next);
  }

  async function send(order: Order): Promise<void> {
    const answer = await placeOrder(order, role);
    if ('issues' in answer) form.setIssues(answer.issues);
    else setReceipt(answer);
  }

  function startOver(): void {
    form.reset();
    for (let step = form.step; step > 0; step--) form.back();
    setReceipt(undefined);
  }

  const controls = (
    <>
      <Select label="Locale" options={LOCALES} value={locale} onChange={switchLocale} />
      <Select label="Role" options={ROLES} value={role} onChange={setRole} />
    </>
  );

  return (
    <DemoPage title="Order form" packageName="@typefit/form" controls={controls}>
      {receipt ? (
        <Confirmation receipt={receipt} locale={locale} onDone={startOver} />
      ) : (
        <Wizard
          form={form}
          locale={locale}
          mayDiscount={permissions.getPermissions('order:discount')}
          onSend={send}
          onStartOver={startOver}
        />
      )}
      <ValuesCard control={form.control} context={context} />
    </DemoPage>
  );
}
