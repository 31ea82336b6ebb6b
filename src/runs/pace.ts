/** Works out the time left from the share of the work that is done. What was resumed does not count toward the pace. */
export class Pace {
  private readonly start = Date.now();
  private resumed = 0;

  skipTo(fraction: number): void {
    this.resumed = fraction;
  }

  secondsLeft(fraction: number): number | undefined {
    const seconds = (Date.now() - this.start) / 1000;
    const gained = fraction - this.resumed;
    return gained > 0.01 || (gained > 0 && seconds > 10) ? (seconds * (1 - fraction)) / gained : undefined;
  }
}
