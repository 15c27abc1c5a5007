import { runTestSuites } from '../lib/test-suites.ts';

await runTestSuites('main');
