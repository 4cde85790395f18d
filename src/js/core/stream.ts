import { Wanted } from "../generated/core.js";
import type { Match, MatchStream } from "../types.js";
import { type Chunks, release } from "./chunks.js";
import { type Handle, Resource } from "./handle.js";
import type { Query } from "./query.js";
import { Scan } from "./scan.js";
import type { Bounds } from "./settings.js";

function remainingMatches(scan: Scan): Match[] {
  const found: Match[] = [];
  while (!scan.done) scan.nextMatches(found);
  return found;
}

export class Stream extends Resource implements MatchStream {
  readonly #scan: Scan;

  constructor(owner: Handle<Query>) {
    super();
    const query = owner.use();
    this.#scan = new Scan(query, query.bounds, { wanted: Wanted.matches, isLasting: true, owner });
  }

  push(chunk: unknown): Match[] {
    this.#scan.giveChunk(chunk);
    return remainingMatches(this.#scan);
  }

  end(): Match[] {
    this.#scan.giveEnd();
    return remainingMatches(this.#scan);
  }

  dispose(): void {
    this.#scan.dispose();
  }
}

export async function* scanChunks(
  owner: Handle<Query>,
  chunks: Chunks,
  bounds: Bounds,
): AsyncIterableIterator<Match> {
  if (bounds.limit === 0) return await release(chunks);
  const query = owner.use();
  // A source may stay open for ever, so a leftmost match cannot wait for text that does not matter.
  const prompt = bounds.limit > 0 && query.settings.isSet && query.settings.mode !== "overlapping";
  const scan = new Scan(query, bounds, { wanted: Wanted.matches, prompt, isLasting: true, owner });
  let batch: Match[] = [];
  try {
    reading: for await (const chunk of chunks) {
      for (scan.giveChunk(chunk); !scan.done; ) {
        batch = scan.nextMatches();
        // The source is released first, since a caller who has all the matches may not ask again.
        if (scan.hasMetLimit) break reading;
        for (const match of batch) yield match;
      }
    }
    if (!scan.hasMetLimit) {
      scan.giveEnd();
      batch = scan.nextMatches();
    }
  } finally {
    scan.dispose();
  }
  for (const match of batch) yield match;
}
