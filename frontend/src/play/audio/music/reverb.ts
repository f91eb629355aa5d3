/** A soft, open reverberation: six delays that feed one another. It costs far less than a convolver. */
import { RATE_HZ, type Samples } from "./signal";

/** In samples. They are primes, so that their echoes do not fall together. */
const DELAYS = [743, 1013, 1327, 1657, 2053, 2539];
const FALLS_60_DB_IN_S = 2;
const WET = 0.2;

export class Reverb {
  private readonly lines = DELAYS.map((length) => ({
    held: new Float32Array(length),
    at: 0,
    dull: 0,
    keep: 0.001 ** (length / RATE_HZ / FALLS_60_DB_IN_S),
  }));

  /** Add the reverberation in place. Its tail runs on into the next call. */
  apply(samples: Samples): void {
    const { lines } = this;
    for (let n = 0; n < samples.length; n++) {
      const dry = samples[n] as number;
      let sum = 0;
      for (const line of lines) {
        line.dull += 0.6 * (line.keep * (line.held[line.at] as number) - line.dull);
        sum += line.dull;
      }
      // A Householder reflection shares each delay's sound among the others, and loses none.
      let sign = 1;
      let wet = 0;
      for (const line of lines) {
        line.held[line.at] = sign * dry + line.dull - (2 * sum) / DELAYS.length;
        if (++line.at === line.held.length) line.at = 0;
        wet += sign * line.dull;
        sign = -sign;
      }
      samples[n] = dry + WET * wet;
    }
  }
}
