import { useCallback, useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import type { FieldNode } from '../../fields/node.js';
import { nodeAt } from '../../form/field-names.js';
import { isAllowed } from '../../issues/permissions.js';
import type { MountedForm } from './mounted-form.js';
import { shownErrors } from './shown-errors.js';

function guardsIn({ guards = [], fields, row, variant }: FieldNode): string[] {
  const groups = variant ? [...variant.branches.values()] : [fields];
  const inside = row ? [row] : groups.flatMap((group) => [...(group?.values() ?? [])]);
  return [...guards, ...inside.flatMap(guardsIn)];
}

/** Brings the errors on screen, and `isValid`, up to date with a new language or new permissions. */
export function useContextChanges(mounted: MountedForm): void {
  const { form, context } = mounted;
  const { locale, messages, permissions } = context;
  const guards = useMemo(() => guardsIn(form), [form]);
  const subscribe = useCallback(
    (listener: () => void) => permissions?.subscribe?.(listener) ?? (() => {}),
    [permissions],
  );
  // What they say is compared, and not the objects, which may be made anew in each render.
  const describe = (): string =>
    [locale, messages?.required, ...guards.map((key) => isAllowed(key, context))].join();
  const description = useSyncExternalStore(subscribe, describe, describe);

  const validatedFor = useRef(description);
  useEffect(() => {
    if (validatedFor.current === description) return;
    validatedFor.current = description;
    void mounted.methods.trigger(shownErrors(mounted).filter((name) => nodeAt(mounted.form, name)));
  }, [description, mounted]);
}
