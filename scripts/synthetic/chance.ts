/** Seeded random numbers, so that a synthetic file is the same every time. */
export class Chance {
  constructor(private state: number) {}

  /** From 0 up to 1, by Lehmer's generator. */
  uniform(): number {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return this.state / 2_147_483_647;
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }

  /** A whole number near `mean`, as counts of people scatter. */
  poisson(mean: number): number {
    if (mean > 30) return Math.max(0, Math.round(mean + Math.sqrt(mean) * this.normal()));
    let count = 0;
    for (let left = this.uniform() * Math.exp(mean); left > 1; left *= this.uniform()) count++;
    return count;
  }

  /** Rounds up with the chance that the fraction gives. */
  round(value: number): number {
    return Math.floor(value + this.uniform());
  }
}
