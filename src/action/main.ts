import { runAction } from './action.js';

// Fail by default, in case the promise never settles.
process.exitCode = 1;
void runAction().then((hasPassed) => (process.exitCode = hasPassed ? 0 : 1));
