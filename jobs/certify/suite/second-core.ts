/** Lets the scenarios run on while another thread referees those that have ended. */
import type { Breach, Referee, Traffic } from "../../../model/traffic.js";
import { startReferee } from "../../../referee/bench/thread.js";
import type { Spec } from "../../../specs/spec.js";
import type { Outcome } from "../../../steps/outcome.js";

/** In requests. Longer traffic is judged on the spot, since a second copy would double a run's memory. */
const LONGEST = 50_000;

export class SecondCore {
  private readonly thread;
  private readonly pending = new Map<string, Promise<Breach[]>>();

  /** `counted` gives those of the thread's breaches that `referee` would have given. */
  constructor(
    spec: Spec,
    device: Traffic["device"],
    private readonly referee: Referee,
    private readonly counted: (breaches: Breach[]) => Breach[],
  ) {
    this.thread = startReferee(spec, device);
  }

  /** A referee that finds nothing for now. `settle` adds what there was. */
  readonly later = (id: string): Referee => {
    return (traffic) => {
      if (traffic.replies.length > LONGEST) return this.referee(traffic);
      // Where the platform allows no thread, this one does the work.
      const breaches = this.thread.judge(traffic).then(this.counted, () => this.referee(traffic));
      this.pending.set(id, breaches);
      return [];
    };
  };

  async settle(outcomes: Iterable<Outcome>): Promise<void> {
    for (const outcome of outcomes) {
      const breaches = await this.pending.get(outcome.id);
      if (breaches?.length) outcome.breaches = breaches;
    }
    this.pending.clear();
  }

  end = (): Promise<unknown> => this.thread.end();
}
