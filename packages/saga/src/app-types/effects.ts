export { effectTypes } from 'redux-saga/effects';
export { put, putResolve } from '../actions/put.js';
export { actionChannel, flush, take, takeMaybe } from '../actions/take.js';
export { callAbortable } from '../calls/call-abortable.js';
export { apply, call, cps, fork, retry, spawn } from '../calls/calls.js';
export { delay } from '../calls/delay.js';
export { all, race } from '../combinators/combinators.js';
export {
  getPermissions,
  requirePermission,
  waitForPermission,
} from '../permissions/permissions.js';
export { getContext, setContext } from '../state/context.js';
export { select } from '../state/select.js';
export { cancel, cancelled, join } from '../tasks/tasks.js';
export { trim } from '../trim/trim.js';
export { takeLatestBy, takeLeadingBy } from '../watchers/keyed-watchers.js';
export { debounce, takeEvery, takeLatest, takeLeading, throttle } from '../watchers/watchers.js';
export { callWeighted } from '../weighted/call-weighted.js';
export { pick } from '../weighted/pick.js';
