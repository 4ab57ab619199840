/**
 * Lets the sides take turns, with another one first in each round, so that a drift in the
 * machine's speed falls on all alike. Gives a list of runs for each side.
 */
export async function alternate(title, sides, rounds, run) {
  const runs = sides.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < sides.length; turn++) {
      const index = (round + turn) % sides.length;
      runs[index].push(await run(sides[index]));
    }
    const times = sides.map(
      ({ label }, index) => `${label} ${runs[index][round].seconds.toFixed(2)} s`,
    );
    console.error(`${title}, ${round + 1} of ${rounds}: ${times.join(', ')}`);
  }
  return runs;
}

export function median(runs, field = 'seconds') {
  const sorted = runs.map((run) => run[field]).sort((left, right) => left - right);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
