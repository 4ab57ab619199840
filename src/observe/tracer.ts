import path from 'node:path';
import { Lane, type Trace } from './lane.js';

/**
 * Follows a build's runs. A tracer's process handles one stop at a time, so runs that overlap get
 * one each, up to the width.
 */
export class Tracer {
  /** It must stay 1 where runs share threads, as only one process can trace a thread. */
  width = 1;
  private readonly lanes: [Lane, ...Lane[]];
  private lastRun = 0;

  /** @param scratch Nushell's scratch folder */
  constructor(
    private readonly binary: string,
    private readonly scratch: string,
  ) {
    this.lanes = [this.laneAt(0)];
  }

  /** Starts and tests the tracer at first use. Gives what keeps it from working, if anything does. */
  obstacle(): Promise<string | undefined> {
    return this.lanes[0].obstacle();
  }

  begin(): Trace {
    const { lanes } = this;
    let lane = lanes.reduce((best, each) => (each.load < best.load ? each : best));
    if (lane.load > 0 && lanes.length < this.width) lanes.push((lane = this.laneAt(lanes.length)));
    return lane.begin(++this.lastRun);
  }

  close(): void {
    for (const lane of this.lanes) lane.close();
  }

  private laneAt(index: number): Lane {
    return new Lane(index, {
      binary: this.binary,
      marker: path.join(this.scratch, `trace${index}`),
      seats: path.join(this.scratch, 'seats'),
    });
  }
}
