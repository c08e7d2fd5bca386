import { Card, DemoPage, Select } from '@typefit/demo-kit/ui';
import { type ReactElement, useMemo, useState } from 'react';
import { accessOf, ROLES } from '../shared/access.js';
import { TEAMS } from '../shared/model.js';
import { firstSession } from './address.js';
import { Composer } from './composer.js';
import { Inbox } from './inbox.js';
import { Can, PermissionsProvider } from './permissions.js';
import { PLUGIN_NAMES, PluginSwitches } from './plugin-switches.js';

export function App(): ReactElement {
  const [team, setTeam] = useState(firstSession.team);
  const [role, setRole] = useState(firstSession.role);
  const [plugins, setPlugins] = useState(PLUGIN_NAMES);
  const session = useMemo(() => ({ team, role }), [team, role]);
  const permissions = useMemo(() => accessOf(session), [session]);

  const controls = (
    <>
      <Select label="Team" options={TEAMS} value={team} onChange={setTeam} />
      <Select label="Role" options={ROLES} value={role} onChange={setRole} />
    </>
  );
  const cannotSend = <p className="notice">A viewer can only read. Switch the role to send.</p>;

  return (
    <PermissionsProvider permissions={permissions}>
      <DemoPage title="Team inbox" packageName="@typefit/react" controls={controls}>
        <Card title="Send a notification" className="composer">
          <Can permission="notification:send" fallback={cannotSend}>
            <Composer key={team} session={session} />
          </Can>
        </Card>
        {/* Plugins are hooks, so another set of them needs another mount. */}
        <Inbox key={plugins.join()} session={session} plugins={plugins} />
        <PluginSwitches plugins={plugins} onChange={setPlugins} />
      </DemoPage>
    </PermissionsProvider>
  );
}
