import type { Match, MatchStream, Range, SetMatch } from "../types.js";
import { checkRaw } from "./checks.js";
import { chunksOf } from "./chunks.js";
import { Handle, Resource } from "./handle.js";
import type { Query } from "./query.js";
import { checkReplacement, replaceAll, replacingStream } from "./replacing.js";
import { allStarts, countMatches, countsByPattern, firstStart, lazyMatches } from "./searches.js";
import { type Bounds, boundsOf, EVERY_MATCH } from "./settings.js";
import { checkText, type Source } from "./source.js";
import { Stream, scanChunks } from "./stream.js";
import type { Raw } from "./transfer.js";

/** Takes the query over. It builds the tables now, so that a refusal comes from compiling. */
export function owning(query: Query): Handle<Query> {
  const handle = new Handle(query, "This matcher was disposed. Compile it again.");
  try {
    countMatches(query, query.hasBytes ? new Uint8Array(0) : "", EVERY_MATCH);
  } catch (error) {
    handle.dispose();
    throw error;
  }
  return handle;
}

function ask<T>(
  search: (query: Query, text: Source, bounds: Bounds, owner: Handle<Query>) => T,
  handle: Handle<Query>,
  text: unknown,
  range: unknown,
): T {
  const { hasBytes, bounds } = handle.use();
  const source = checkText(text, hasBytes);
  const within = boundsOf(range, bounds); // A getter there could dispose the query.
  return search(handle.use(), source, within, handle);
}

/** What a matcher and a set of patterns both do. */
class Compiled<M extends Match> extends Resource {
  readonly #handle: Handle<Query>;

  constructor(handle: Handle<Query>) {
    super();
    this.#handle = handle;
  }

  count(text: unknown, range?: Range): number {
    return ask(countMatches, this.#handle, text, range);
  }

  matches(text: unknown, range?: Range): IterableIterator<M> {
    return ask(lazyMatches, this.#handle, text, range) as IterableIterator<M>;
  }

  replace(text: string, by: unknown): string;
  replace(text: unknown, by: unknown): Uint8Array<ArrayBuffer>;
  replace(text: unknown, by: unknown): Raw {
    const raw = checkRaw("The text", text);
    checkText(raw, this.#handle.use().hasBytes);
    return replaceAll(this.#handle, raw, checkReplacement(by));
  }

  replaceStream(by: unknown): TransformStream {
    return replacingStream(this.#handle, checkReplacement(by));
  }

  stream(): MatchStream<M> {
    return new Stream(this.#handle) as MatchStream as MatchStream<M>;
  }

  scan(source: unknown, range?: Range): AsyncIterableIterator<M> {
    const bounds = boundsOf(range, this.#handle.use().bounds);
    return scanChunks(this.#handle, chunksOf(source), bounds) as AsyncIterableIterator<M>;
  }

  dispose(): void {
    this.#handle.dispose();
  }
}

export class CompiledPattern extends Compiled<Match> {
  readonly #handle: Handle<Query>;

  constructor(handle: Handle<Query>) {
    super(handle);
    this.#handle = handle;
  }

  findAll(text: unknown, range?: Range): number[] {
    return ask(allStarts, this.#handle, text, range);
  }

  indexOf(text: unknown, range?: Range): number {
    return ask(firstStart, this.#handle, text, range);
  }
}

export class CompiledSet extends Compiled<SetMatch> {
  readonly #handle: Handle<Query>;

  constructor(handle: Handle<Query>) {
    super(handle);
    this.#handle = handle;
  }

  counts(text: unknown, range?: Range): number[] {
    return ask(countsByPattern, this.#handle, text, range);
  }
}
