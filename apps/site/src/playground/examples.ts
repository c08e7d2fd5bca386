import form from '../../examples/form.ts?raw';
import overload from '../../examples/overload.ts?raw';
import permissions from '../../examples/permissions.ts?raw';
import plugins from '../../examples/plugins.ts?raw';
import saga from '../../examples/saga.ts?raw';
import trim from '../../examples/trim.ts?raw';
import weightedTable from '../../examples/weighted-table.ts?raw';

export interface NamedCode {
  name: string;
  code: string;
}

export const EXAMPLES: [NamedCode, ...NamedCode[]] = [
  { name: 'Plugins', code: plugins },
  { name: 'Weighted table', code: weightedTable },
  { name: 'Trim', code: trim },
  { name: 'Permissions', code: permissions },
  { name: 'Overload', code: overload },
  { name: 'Form', code: form },
  { name: 'Saga', code: saga },
];
