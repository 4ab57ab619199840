/** A call as planning sees it. It is cacheable unless the options say otherwise. */
export function call(id, dependencies = [], options = {}) {
  const { pure = false, concurrent = false, service = false, ...declared } = options;
  const task = { name: id, hasRun: !pure, concurrent, service, place: () => undefined };
  return { id, task, dependencies, ...(pure ? {} : { sources: [], produces: [] }), ...declared };
}

export const ids = (calls) => calls.map(({ id }) => id);

export function randomGraph(random, size) {
  const calls = [];
  for (let index = 0; index < size; index++) {
    const picks = Array.from({ length: index && random.below(4) }, () => random.pick(calls));
    calls.push(call(`t${index}`, [...new Set(picks)], { concurrent: random.below(2) === 0 }));
  }
  return calls;
}
