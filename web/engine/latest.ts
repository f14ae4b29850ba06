/**
 * Runs one job at a time. Of the jobs that arrive meanwhile only the last is run, and results are delivered
 * in order, so a slider never queues up work and an older result never follows a newer one.
 */
export function latestOnly<Result>(deliver: (result: Result) => void): (job: () => Promise<Result>) => void {
  let next: (() => Promise<Result>) | undefined;
  let busy = false;
  const work = async (): Promise<void> => {
    busy = true;
    while (next) {
      const job = next;
      next = undefined;

      deliver(await job());
    }
    busy = false;
  };
  return (job) => {
    next = job;
    if (!busy) void work();
  };
}
