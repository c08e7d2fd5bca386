import { permissionsFor } from '@typefit/react';
import type { PermissionKey } from '../shared/access.js';

export const { PermissionsProvider, usePermissions, Can } = permissionsFor<PermissionKey>();
