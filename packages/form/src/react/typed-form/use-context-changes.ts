import { useCallback, useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import type { FieldNode } from '../../fields/node.js';
import { nodeAt } from '../../form/field-names.js';
import type { FormContext } from '../../issues/context.js';
import { isAllowed } from '../../issues/permissions.js';
import { errorNames } from './field-names.js';

function guardsIn({ guards = [], fields, row }: FieldNode): string[] {
  return [...guards, ...[...(fields?.values() ?? (row ? [row] : []))].flatMap(guardsIn)];
}

/** Brings the errors on screen, and `isValid`, up to date with a new locale or new permissions. */
export function useContextChanges(
  form: FieldNode,
  context: FormContext,
  { control, trigger }: UseFormReturn<FieldValues, FormContext, unknown>,
): void {
  const { locale, permissions } = context;
  const guards = useMemo(() => guardsIn(form), [form]);
  const subscribe = useCallback(
    (listener: () => void) => permissions?.subscribe?.(listener) ?? (() => {}),
    [permissions],
  );
  // The answers are compared, and not the object, which may be made anew in each render.
  const describe = (): string => [locale, ...guards.map((key) => isAllowed(key, context))].join();
  const description = useSyncExternalStore(subscribe, describe, describe);

  const validatedFor = useRef(description);
  useEffect(() => {
    if (validatedFor.current === description) return;
    validatedFor.current = description;
    void trigger(errorNames(control._formState.errors).filter((name) => nodeAt(form, name)));
  }, [control, description, form, trigger]);
}
