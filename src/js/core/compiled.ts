import type { Match, MatchStream, Range, SetMatch } from "../types.js";
import { checkRaw } from "./checks.js";
import { chunksOf } from "./chunks.js";
import { Handle, Resource } from "./handle.js";
import type { Query } from "./query.js";
import { checkReplacement, replaceAll, replacingStream } from "./replacing.js";
import { allStarts, countMatches, countsByPattern, firstStart, lazyMatches } from "./searches.js";
import { type Bounds, boundsOf, EVERY_MATCH } from "./settings.js";
import { checkText } from "./source.js";
import { Stream, scanChunks } from "./stream.js";
import type { Raw } from "./transfer.js";

/** What a matcher and a set of patterns both do. */
class Compiled<M extends Match> extends Resource {
  readonly #handle: Handle<Query>;
  readonly #bounds: Bounds;

  constructor(handle: Handle<Query>, bounds: Bounds) {
    super();
    this.#handle = handle;
    this.#bounds = bounds;
  }

  count(text: unknown, range?: Range): number {
    const bounds = boundsOf(range, this.#bounds);
    const query = this.#handle.use();
    return countMatches(query, checkText(text, query.hasBytes), bounds);
  }

  matches(text: unknown, range?: Range): IterableIterator<M> {
    const bounds = boundsOf(range, this.#bounds);
    const query = this.#handle.use();
    const source = checkText(text, query.hasBytes);
    return lazyMatches(query, source, bounds, this.#handle) as IterableIterator<M>;
  }

  replace(text: string, by: unknown): string;
  replace(text: unknown, by: unknown): Uint8Array<ArrayBuffer>;
  replace(text: unknown, by: unknown): Raw {
    const raw = checkRaw("The text", text);
    checkText(raw, this.#handle.use().hasBytes);
    return replaceAll(this.#handle, this.#bounds, raw, checkReplacement(by));
  }

  replaceStream(by: unknown): TransformStream {
    return replacingStream(this.#handle, this.#bounds, checkReplacement(by));
  }

  stream(): MatchStream<M> {
    return new Stream(this.#handle, this.#bounds) as MatchStream as MatchStream<M>;
  }

  scan(source: unknown, range?: Range): AsyncIterableIterator<M> {
    this.#handle.use();
    const bounds = boundsOf(range, this.#bounds);
    return scanChunks(this.#handle, chunksOf(source), bounds) as AsyncIterableIterator<M>;
  }

  dispose(): void {
    this.#handle.dispose();
  }
}

/** Takes the query over. It builds the tables now, so that a refusal comes from compiling. */
function owning(query: Query): Handle<Query> {
  const handle = new Handle(query, "This matcher was disposed. Compile it again.");
  try {
    countMatches(query, query.hasBytes ? new Uint8Array(0) : "", EVERY_MATCH);
  } catch (error) {
    handle.dispose();
    throw error;
  }
  return handle;
}

export class CompiledPattern extends Compiled<Match> {
  readonly #handle: Handle<Query>;
  readonly #bounds: Bounds;

  constructor(query: Query, bounds: Bounds) {
    const handle = owning(query);
    super(handle, bounds);
    this.#handle = handle;
    this.#bounds = bounds;
  }

  findAll(text: unknown, range?: Range): number[] {
    const bounds = boundsOf(range, this.#bounds);
    const query = this.#handle.use();
    return allStarts(query, checkText(text, query.hasBytes), bounds);
  }

  indexOf(text: unknown, range?: Range): number {
    const bounds = boundsOf(range, this.#bounds);
    const query = this.#handle.use();
    return firstStart(query, checkText(text, query.hasBytes), bounds);
  }
}

export class CompiledSet extends Compiled<SetMatch> {
  readonly #handle: Handle<Query>;

  constructor(query: Query) {
    const handle = owning(query);
    super(handle, EVERY_MATCH);
    this.#handle = handle;
  }

  counts(text: unknown, range?: Range): number[] {
    const bounds = boundsOf(range, EVERY_MATCH);
    const query = this.#handle.use();
    return countsByPattern(query, checkText(text, query.hasBytes), bounds);
  }
}
