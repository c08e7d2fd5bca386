import type { ReactElement } from 'react';
import type { Drafts } from './drafts.js';
import { EXAMPLES, type NamedCode } from './examples.js';
import { FROM_A_LINK } from './use-drafts.js';

interface CodeMenuProps {
  drafts: Drafts;
  onChoose: (chosen: NamedCode) => void;
}

export function CodeMenu({ drafts: { list, shown }, onChoose }: CodeMenuProps): ReactElement {
  const choices = [...EXAMPLES, ...list];
  return (
    <label>
      Example
      <select
        value={shown}
        onChange={({ target }) => {
          const chosen = choices[target.selectedIndex];
          if (chosen) onChoose(chosen);
        }}
      >
        {choices.map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
        {shown === FROM_A_LINK && <option>{FROM_A_LINK}</option>}
      </select>
    </label>
  );
}
