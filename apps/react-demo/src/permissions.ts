import { permissionsFor } from '@typefit/react';
import type { PermissionKey, Sent } from '../shared/access.js';

export const { PermissionsProvider, usePermissions, Can } = permissionsFor<PermissionKey, Sent>();
