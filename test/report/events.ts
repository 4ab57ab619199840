/** Events and sinks for driving a reporter without an engine. */

export function call(task, dependencies = [], kind = 'task') {
  return { task, kind, dependencies };
}

export function result(task, status = 'succeeded', fields = {}) {
  const attempts = status === 'succeeded' || status === 'failed' ? 1 : 0;
  const usual = {
    reason: 'a.c changed',
    startedMs: 0,
    durationMs: 12,
    cacheable: true,
    savedMs: 0,
  };
  return { task, status, attempts, diagnostics: [], ...usual, ...fields };
}

export function problem(message, place = undefined, severity = 'error') {
  return { severity, message, place };
}

/** Keeps what is written. `all` gets it too, for the order between two sinks. */
export function memorySink({ isTerminal = false, columns = 80, all = [] } = {}) {
  return {
    text: '',
    isTerminal,
    columns,
    write(text) {
      this.text += text;
      all.push(text);
    },
    flush() {},
  };
}

/** Sends a reporter the events of a run, and remembers the results for its end. */
export function driver(report) {
  let results = [];
  const run = {
    send(event) {
      report(event);
      return run;
    },
    plan(calls, jobs = 4) {
      results = [];
      const planned = calls.map((each) => (typeof each === 'string' ? call(each) : each));
      return run.send({
        event: 'run-started',
        requested: [planned.at(-1).task],
        calls: planned,
        jobs,
      });
    },
    start: (task, fields = {}) =>
      run.send({
        event: 'task-started',
        task,
        reason: 'a.c changed',
        attempt: 1,
        hasTerminal: false,
        ...fields,
      }),
    print: (task, text, replayed = false) =>
      run.send({ event: 'task-output', task, text, replayed }),
    tell: (diagnostic, task = undefined) => run.send({ event: 'diagnostic', diagnostic, task }),
    finish(task, status = 'succeeded', fields = {}) {
      results.push(result(task, status, fields));
      return run.send({ event: 'task-finished', result: results.at(-1) });
    },
    end(fields = {}) {
      const verdict = results.some(({ status }) => status === 'failed') ? 'failed' : 'passed';
      return run.send({
        event: 'run-finished',
        verdict,
        durationMs: 1500,
        results,
        stores: [],
        ...fields,
      });
    },
  };
  return run;
}
