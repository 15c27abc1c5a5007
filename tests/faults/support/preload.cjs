// Loaded ahead of the built program in each of its threads. It notes every step that writes, and brings about a fault at one.
const fs = require('node:fs');
const threads = require('node:worker_threads');
const Sqlite = require('better-sqlite3');

const KINDS = 'statement commit committed read blocked make write sync rename renamed remove'.split(' ');
const NEEDS_SPACE = ['statement', 'commit', 'make', 'write', 'sync'];
const NO_STEP = /^\s*(BEGIN|ROLLBACK|PRAGMA|CREATE TEMP|DROP TRIGGER IF EXISTS temp\.)/;
const HAS_STRUCK = KINDS.length;

/** `fault` is `{effect, kind, nth}`, or absent in a run that only counts. */
const { stepsFile, fault } = JSON.parse(process.env.SITEDECK_FAULT);
if (threads.isMainThread) threads.setEnvironmentData('counts', new Int32Array(new SharedArrayBuffer(64)));
const counts = threads.getEnvironmentData('counts');
const steps = fs.openSync(stepsFile, 'a');
const { writeSync } = fs;

const EFFECTS = {
  kill() {
    process.kill(process.pid, 'SIGKILL');
    EFFECTS.pause();
  },
  pause() {
    while (!fs.existsSync(`${stepsFile}.go-on`)) Atomics.wait(counts, HAS_STRUCK, 1, 20);
  },
  // In a worker this ends the thread alone, and no `finally` runs.
  exit: () => process.exit(1),
  throw() {
    throw new TypeError('a bug');
  },
  exhaust() {
    for (const hoard = []; ; ) hoard.push(new Array(2 ** 16).fill(0.5));
  },
  fill: (noSpace) => noSpace(),
};

function step(kind, subject, noSpace) {
  const nth = Atomics.add(counts, KINDS.indexOf(kind), 1) + 1;
  const strikes = fault?.kind === kind && fault.nth === nth;
  const line = {
    kind,
    nth,
    subject: String(subject).trim().slice(0, 160),
    thread: threads.threadId,
    strikes,
  };
  writeSync(steps, `${JSON.stringify(line)}\n`);
  if (strikes) {
    Atomics.store(counts, HAS_STRUCK, 1);
    EFFECTS[fault.effect](noSpace);
  }
  // A disk that is full stays so.
  if (fault?.effect === 'fill' && Atomics.load(counts, HAS_STRUCK) && NEEDS_SPACE.includes(kind)) noSpace();
}

function watchSql(owner, method, describe) {
  const real = owner[method];
  owner[method] = function (...args) {
    const { db, text, writes } = describe(this, ...args);
    const commits = /^COMMIT/.test(text) || (writes && !db.inTransaction);
    const isStep = (writes || commits) && !db.memory && !NO_STEP.test(text);
    if (isStep) step(commits ? 'commit' : 'statement', text, () => failForSpace(db));
    else if (isAwaitedRead(text)) step('read', text);
    try {
      const result = real.apply(this, args);
      if (isStep && commits) step('committed', text);
      return result;
    } catch (error) {
      if (error.code === 'SQLITE_BUSY') step('blocked', text);
      throw error;
    }
  };
}

/** SQLite may give up the whole transaction, which is the harder case. */
function failForSpace(db) {
  if (db.inTransaction) db.exec('ROLLBACK');
  throw new Sqlite.SqliteError('database or disk is full', 'SQLITE_FULL');
}

/** Reads are steps only for a fault that names their table, and the kind of worker. */
function isAwaitedRead(text) {
  const isThatWorker = !threads.isMainThread && threads.workerData?.keepsMemory === Boolean(fault?.inMemory);
  return fault?.from && isThatWorker && text.includes(`FROM ${fault.from}`);
}

// Statements have no class to be had, and the program has to be the first to load the driver.
const { prepare } = Sqlite.prototype;
Sqlite.prototype.prepare = function (text) {
  Sqlite.prototype.prepare = prepare;
  const statement = this.prepare(text);
  const describe = ({ database, source, readonly }) => ({ db: database, text: source, writes: !readonly });
  for (const method of ['run', 'get', 'all', 'iterate'])
    watchSql(Object.getPrototypeOf(statement), method, describe);
  return statement;
};
watchSql(Sqlite.prototype, 'exec', (db, text) => ({ db, text, writes: true }));

const always = (kind) => () => kind;
const FILE_STEPS = {
  open: (_, flags) => (/[wa]/.test(typeof flags === 'string' ? flags : '') ? 'make' : null),
  mkdir: (path) => (fs.existsSync(path) ? null : 'make'),
  mkdtemp: always('make'),
  link: always('make'),
  // How a stream is cut into writes varies, so only the first to each file counts.
  write: (file) => (file > 2 && unwritten.delete(file) ? 'write' : null),
  writev: (file) => FILE_STEPS.write(file),
  writeFile: (file) => (typeof file === 'number' ? FILE_STEPS.write(file) : 'write'),
  appendFile: always('write'),
  copyFile: always('write'),
  cp: always('write'),
  fsync: always('sync'),
  rename: always('rename'),
  rm: (path) => (fs.existsSync(path) ? 'remove' : null),
  rmdir: always('remove'),
  unlink: always('remove'),
};
const unwritten = new Set();
/** Node's own calls, such as the `open` within a `writeFile`, are part of one step. */
let isWithinStep = false;

/** Takes the step, and answers with what to call with the operation's result. */
function fileStep(name, [subject, ...rest]) {
  const kind = FILE_STEPS[name](subject, ...rest);
  if (!kind) return () => {};
  step(kind, `${name} ${subject}`, () => {
    const place = typeof subject === 'string' && kind !== 'write' ? { path: subject } : {};
    throw Object.assign(new Error(`ENOSPC: no space left on device, ${name}`), { code: 'ENOSPC', ...place });
  });
  return (result) => {
    if (name === 'open') unwritten.add(result);
    if (name === 'rename') step('renamed', `${name} ${subject}`);
  };
}

for (const name of Object.keys(FILE_STEPS)) {
  const [sync, withCallback, withPromise] = [fs[`${name}Sync`], fs[name], fs.promises[name]];
  fs[`${name}Sync`] = (...args) => {
    if (isWithinStep) return sync(...args);
    isWithinStep = true;
    try {
      const done = fileStep(name, args);
      const result = sync(...args);
      done(result);
      return result;
    } finally {
      isWithinStep = false;
    }
  };
  fs[name] = (...args) => {
    const callback = args.pop();
    try {
      const done = fileStep(name, args);
      withCallback(...args, (error, ...results) => {
        if (!error) done(results[0]);
        callback(error, ...results);
      });
    } catch (error) {
      process.nextTick(callback, error);
    }
  };
  if (!withPromise) continue;
  fs.promises[name] = async (...args) => {
    const done = fileStep(name, args);
    const result = await withPromise(...args);
    done(result);
    return result;
  };
}
