import { gcd } from "../../algebra/integer/integer";
import { grouped, LIMITS } from "../syntax/limits";
import { LimitExceeded } from "./refusal";
import { bitsOf, stepsToMultiply } from "./size";

/** Steps are counted before they are taken, so no expansion can hold up the editor for long. */
export class Budget {
  spent = 0;
  /** Whether it ran out only because earlier statements had used up the file's steps. */
  starved = false;

  constructor(private readonly allowed: number = LIMITS.stepsPerStatement) {}

  spend(steps: number): void {
    const total = this.spent + steps;
    if (total <= this.allowed) {
      this.spent = total;
      return;
    }
    this.starved = total <= LIMITS.stepsPerStatement;
    throw new LimitExceeded(
      this.starved
        ? `would take the file past ${grouped(LIMITS.stepsPerFile)} steps of expansion; move it to a file of its own`
        : `would take more than ${grouped(LIMITS.stepsPerStatement)} steps to expand`,
    );
  }

  /** For b > 0. Euclid's algorithm is quadratic, so it is paid for unless its first division ends it. */
  gcd(a: bigint, b: bigint): bigint {
    if (b === 1n) return b;
    const [aBits, bBits] = [bitsOf(a), bitsOf(b)];
    this.spend(stepsToMultiply(Math.max(aBits - bBits, 0), bBits));
    const rest = a % b;
    if (rest === 0n) return b;
    const bits = Math.min(aBits, bBits);
    this.spend(bits / 8 + (bits / 200) ** 2);
    return gcd(b, rest);
  }
}
