import { Select } from '@typefit/demo-kit/ui';
import { createWeightedTable, useTrimmedInput, useVariant } from '@typefit/react';
import { type ReactElement, useId, useRef, useState } from 'react';
import {
  type Draft,
  headersOf,
  MAX_BODY_LENGTH,
  MAX_TITLE_LENGTH,
  type Session,
  TEAMS,
} from '../shared/model.js';

const variants = createWeightedTable([
  { item: 'A', weight: 1 },
  { item: 'B', weight: 1 },
]);
const SEND_LABELS = { A: 'Send', B: 'Send it now' };

/** Resolves to what went wrong, or to `undefined` once the notification is sent. */
async function send(session: Session, draft: Draft): Promise<string | undefined> {
  try {
    const response = await fetch('/api/notifications', {
      method: 'POST',
      headers: { ...headersOf(session), 'content-type': 'application/json' },
      body: JSON.stringify(draft),
    });
    return response.ok ? undefined : (await response.json()).message;
  } catch {
    return 'The server cannot be reached. Your text is kept, so try again.';
  }
}

interface DraftFormProps {
  session: Session;
  isFollowUp: boolean;
  onSent: () => void;
}

function DraftForm({ session, isFollowUp, onSent }: DraftFormProps): ReactElement {
  const id = useId();
  const title = useTrimmedInput();
  const body = useTrimmedInput();
  const [to, setTo] = useState(session.team);
  const [problem, setProblem] = useState<string>();
  const isSending = useRef(false);
  const variant = useVariant(variants, session.team, { salt: 'send-button' });

  async function submit(): Promise<void> {
    if (isSending.current) return;
    if (!title.value) return setProblem('Write a title first.');
    isSending.current = true;
    const failure = await send(session, { to, title: title.value, body: body.value });
    isSending.current = false;
    if (failure) setProblem(failure);
    else onSent();
  }

  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        void submit();
      }}
    >
      <div className="address">
        <div className="field">
          <label htmlFor={`${id}-title`}>Title</label>
          <input
            {...title.getInputProps({
              id: `${id}-title`,
              maxLength: MAX_TITLE_LENGTH,
              autoFocus: isFollowUp,
            })}
          />
        </div>
        <Select label="To" options={TEAMS} value={to} onChange={setTo} />
      </div>
      <div className="field">
        <label htmlFor={`${id}-body`}>Message (optional)</label>
        <input {...body.getInputProps({ id: `${id}-body`, maxLength: MAX_BODY_LENGTH })} />
      </div>
      {problem && (
        <p className="notice bad" role="alert">
          {problem}
        </p>
      )}
      <div className="row">
        <button type="submit" className="primary">
          {SEND_LABELS[variant]}
        </button>
        <span className="muted">Your team sees variant {variant} of this button.</span>
      </div>
    </form>
  );
}

export function Composer({ session }: { session: Session }): ReactElement {
  const [sent, setSent] = useState(0);
  return (
    <>
      <DraftForm
        key={sent}
        session={session}
        isFollowUp={sent > 0}
        onSent={() => setSent(sent + 1)}
      />
      <p className="muted" role="status">
        {sent > 0 ? `${sent} sent.` : 'Open a second tab to watch it arrive.'}
      </p>
    </>
  );
}
