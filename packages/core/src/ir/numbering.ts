// Gives terms of one structure one number, so that comparing them is cheap.
import type { Op, Term } from "./term.ts";

export interface Keys {
  readonly key: number;
  readonly mirror: number;
}

interface Structure extends Keys {
  readonly op: Op;
  readonly name: string;
  readonly args: readonly Term[];
  /** It stands for `args` with the operands swapped. */
  readonly isSwapped: boolean;
  readonly next: Structure | undefined;
}

const HASH_FACTOR = 92_821;
/** Keeps a hash a small integer, which a Map finds without allocating. */
const HASH_MASK = 2 ** 30 - 1;

const keyOf = (term: Term, isSwapped: boolean): number => (isSwapped ? term.mirror : term.key);

function hasArguments({ args: own, isSwapped }: Structure, args: readonly Term[]): boolean {
  return own.length === args.length && own.every((arg, index) => keyOf(arg, isSwapped) === args[index]?.key);
}

/** Numbers terms by their structure. */
export class KeyTable {
  /** The operands have the two keys below this. */
  #count = 2;
  readonly #names = new Map<string, number>();
  readonly #structures = new Map<number, Structure>();

  keysOf(op: Op, name: string, args: readonly Term[]): Keys {
    let seed = this.#names.get(name);
    if (seed === undefined) this.#names.set(name, (seed = this.#names.size));
    let hash = seed;
    let mirrorHash = seed;
    let isSymmetric = true;
    for (const { key, mirror } of args) {
      hash = (Math.imul(hash, HASH_FACTOR) + key) & HASH_MASK;
      mirrorHash = (Math.imul(mirrorHash, HASH_FACTOR) + mirror) & HASH_MASK;
      isSymmetric &&= key === mirror;
    }
    const first = this.#structures.get(hash);
    for (let known = first; known; known = known.next) {
      if (known.op === op && known.name === name && hasArguments(known, args)) return known;
    }
    const key = this.#count++;
    const mirror = isSymmetric ? key : this.#count++;
    const made: Structure = { key, mirror, op, name, args, isSwapped: false, next: first };
    this.#structures.set(hash, made);
    if (isSymmetric) return made;
    const next = this.#structures.get(mirrorHash);
    this.#structures.set(mirrorHash, { key: mirror, mirror: key, op, name, args, isSwapped: true, next });
    return made;
  }
}
