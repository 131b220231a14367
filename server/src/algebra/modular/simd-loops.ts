import { plainLoops } from "./plain-loops";
import type { Image, PrimeField, Residues } from "./prime-field";

/** What server/assembly exports. Arrays are passed and returned as byte addresses. */
type Exports = Record<
  | "allocate"
  | "release"
  | "usePrime"
  | "frobenius"
  | "evaluate"
  | "interpolate"
  | "convolve"
  | "divide"
  | "gcd"
  | "subresultants"
  | "quotientsModulo"
  | "residues"
  | "shiftByOne"
  | "chineseRemainder",
  (...args: number[]) => number
> & { memory: WebAssembly.Memory };

const MINUS = 45;
const LIMB_BITS = 24;
/** Limbs are at most half the radix in size, so this many give more than 64 leading bits. */
const LEADING_LIMBS = 4;
/** Fewer additions cost less than writing out the digits does. */
const LEAST_ADDITIONS = 2000;

/** The loops of loops.ts on an instance of the compiled module. Each copies its arguments in and its result out. */
export function simdLoops(binary: Uint8Array<ArrayBuffer>) {
  const wasm = new WebAssembly.Instance(new WebAssembly.Module(binary)).exports as Exports;
  const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];
  let view = new Float64Array(wasm.memory.buffer);

  /** Growth detaches the old buffer, which empties its views. */
  function heap(): Float64Array {
    if (view.length === 0) view = new Float64Array(wasm.memory.buffer);
    return view;
  }

  function put(values: ArrayLike<number>): number {
    const address = wasm.allocate(values.length);
    heap().set(values, address / 8);
    return address;
  }

  const take = (address: number, length: number): Residues => heap().slice(address / 8, address / 8 + length);

  function begin(field: PrimeField): void {
    wasm.release(0);
    wasm.usePrime(field.p);
  }

  /** The arguments from which the module reads the limbs of long integers, and the most limbs that one has. */
  function putDigits(values: readonly bigint[]): { text: number; lengths: number; limbs: number } {
    const digits = values.map((value) => value.toString(16));
    const lengths = digits.map(({ length }) => length);
    const joined = digits.join("");
    const text = wasm.allocate(Math.ceil(joined.length / 8));
    encoder.encodeInto(joined, new Uint8Array(wasm.memory.buffer, text, joined.length));
    return {
      text,
      lengths: put(lengths),
      limbs: Math.ceil(lengths.reduce((most, length) => Math.max(most, length)) / 6),
    };
  }

  return {
    frobenius(field: PrimeField, f: Residues, start: Residues, count: number): Residues {
      const n = start.length;
      // Beyond these, sums overflow or the two matrices outgrow 64 MB.
      if (field.p > 255 || n > 4000) return plainLoops.frobenius(field, f, start, count);
      begin(field);
      return take(wasm.frobenius(put(f), n, put(start), count), (count + 1) * n);
    },

    evaluate(field: PrimeField, rows: Residues, length: number, points: Residues): Residues {
      begin(field);
      const count = rows.length / length;
      return take(wasm.evaluate(put(rows), count, length, put(points), points.length), count * points.length);
    },

    interpolate(field: PrimeField, rows: Residues, n: number, tables: Residues): Residues {
      begin(field);
      const address = put(rows);
      wasm.interpolate(address, rows.length / n, n, put(tables), tables.length / 4);
      return take(address, rows.length);
    },

    convolve(field: PrimeField, a: Residues, b: Residues, length: number): Residues {
      begin(field);
      return take(wasm.convolve(put(a), a.length, put(b), b.length, length), length);
    },

    divide(field: PrimeField, a: Residues, b: Residues): Residues {
      begin(field);
      const address = put(a);
      wasm.divide(address, a.length - 1, put(b), b.length - 1);
      return take(address, a.length);
    },

    gcd(field: PrimeField, a: Residues, b: Residues): Residues {
      begin(field);
      const address = put(a);
      return take(address, wasm.gcd(address, a.length - 1, put(b), b.length - 1) + 1);
    },

    subresultants(
      field: PrimeField,
      rows: Residues,
      length: number,
      points: Residues,
      m: number,
      n: number,
      k: number,
    ): Residues {
      begin(field);
      const pairs = rows.length / length / (m + n + 2);
      return take(
        wasm.subresultants(put(rows), pairs, length, put(points), points.length, m, n, k),
        (k + 2) * pairs * points.length,
      );
    },

    quotientsModulo(field: PrimeField, columns: Residues, rowsOfA: number, rowsOfB: number, n: number): Residues {
      begin(field);
      const width = columns.length / (rowsOfA + rowsOfB + n);
      return take(wasm.quotientsModulo(put(columns), width, rowsOfA, rowsOfB, n), (n + 1) * width);
    },

    residues(fields: readonly PrimeField[], values: readonly bigint[]): Residues[] {
      wasm.release(0);
      const count = values.length;
      const primes = put(fields.map(({ p }) => p));
      const { text, lengths, limbs } = putDigits(values);
      const all = take(wasm.residues(text, lengths, count, limbs, primes, fields.length), count * fields.length);
      return fields.map((_, i) => all.subarray(i * count, (i + 1) * count));
    },

    chineseRemainder(images: readonly Image[]): bigint[] {
      wasm.release(0);
      const count = images[0].residues.length;
      const rows = wasm.allocate(count * images.length);
      for (let i = 0; i < images.length; i++) heap().set(images[i].residues, rows / 8 + i * count);
      const limbs = Math.ceil((26 * images.length) / 20);
      const start = wasm.chineseRemainder(rows, count, put(images.map(({ field }) => field.p)), images.length, limbs);
      const size = 3 + 5 * limbs;
      const text = decoder.decode(new Uint8Array(wasm.memory.buffer, start, count * size));
      const values: bigint[] = [];
      for (let at = 0; at < text.length; at += size) {
        const value = BigInt(text.slice(at + 1, at + size));
        values.push(text.charCodeAt(at) === MINUS ? -value : value);
      }
      return values;
    },

    shiftByOne(p: readonly bigint[], wanted: number): bigint[] {
      if (p.length * wanted < LEAST_ADDITIONS) return plainLoops.shiftByOne(p, wanted);
      wasm.release(0);
      const { text, lengths, limbs: given } = putDigits(p);
      // The j-th coefficient grows by a factor of C(n + 1, j + 1) at most.
      const limbs = given + 1 + Math.ceil(Math.min(p.length, wanted * Math.log2(p.length)) / LIMB_BITS);
      const start = wasm.shiftByOne(text, lengths, p.length, limbs, wanted) / 8;
      const matrix = heap();
      return Array.from({ length: wanted }, (_, j) => {
        let rank = limbs - 1;
        while (rank > 0 && matrix[start + rank * p.length + j] === 0) rank--;
        const lowest = Math.max(0, rank - LEADING_LIMBS + 1);
        let value = 0n;
        for (; rank >= lowest; rank--)
          value = (value << BigInt(LIMB_BITS)) + BigInt(matrix[start + rank * p.length + j]);
        return value << BigInt(LIMB_BITS * lowest);
      });
    },
  };
}
