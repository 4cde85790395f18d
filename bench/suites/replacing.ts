import { createRequire } from "node:module";
import { Readable, type Transform, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { compile } from "needlescope";
import type { Language } from "../queries.js";
import { geometricMean } from "../race.js";
import { printTable } from "../report.js";

const replaceStream: (search: string, by: string, options: { ignoreCase: boolean }) => Transform =
  createRequire(import.meta.url)("replacestream");

const CHUNK = 1 << 16;
const MEASURED_BYTES = 64e6;
const ROUNDS = 3;
const BY = "[redacted]";

/** Cut between characters, since replacestream decodes each chunk by itself. */
function chunksOf(text: string): Buffer[] {
  const bytes = Buffer.from(text);
  const chunks: Buffer[] = [];
  for (let from = 0, to = 0; from < bytes.length; from = to) {
    to = from + CHUNK;
    while (((bytes[to] ?? 0) & 0xc0) === 0x80) to--;
    chunks.push(bytes.subarray(from, to));
  }
  return chunks;
}

function* repeated(
  chunks: Buffer[],
  bytes: number,
  onChunk?: (sent: number) => void,
): Iterable<Buffer> {
  for (let sent = 0, i = 0; sent < bytes; i++) {
    const chunk = chunks[i % chunks.length] as Buffer;
    sent += chunk.length;
    onChunk?.(sent);
    yield chunk;
  }
}

async function through(
  source: Iterable<Buffer>,
  transform: Transform | TransformStream,
): Promise<{ ms: number; bytes: number }> {
  let bytes = 0;
  const sink = new Writable({
    write(chunk: Buffer, _encoding, done) {
      bytes += chunk.length;
      done();
    },
  });
  const start = performance.now();
  await pipeline(Readable.from(source), transform as Transform, sink);
  return { ms: performance.now() - start, bytes };
}

async function compare(chunks: Buffer[], word: string): Promise<[ours: number, theirs: number]> {
  using matcher = compile(word);
  const times: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    const ours = await through(repeated(chunks, MEASURED_BYTES), matcher.replaceStream(BY));
    const theirs = await through(
      repeated(chunks, MEASURED_BYTES),
      replaceStream(word, BY, { ignoreCase: false }),
    );
    if (ours.bytes !== theirs.bytes)
      throw new Error(`Replacing ${word} gave ${ours.bytes} bytes, not ${theirs.bytes}.`);
    times[0].push(ours.ms);
    times[1].push(theirs.ms);
  }
  const median = (all: number[]) => all.sort((a, b) => a - b)[ROUNDS >> 1] as number;
  return [median(times[0]), median(times[1])];
}

async function memory({ text, queries }: Language): Promise<void> {
  using matcher = compile(queries.find(({ kind }) => kind === "common words")?.pattern ?? "e");
  const quarters = [0, 0, 0, 0];
  const watch = (sent: number): void => {
    const quarter = Math.min(Math.floor(sent / 250e6), 3);
    quarters[quarter] = Math.max(quarters[quarter] ?? 0, process.memoryUsage.rss() / 1e6);
  };
  await through(repeated(chunksOf(text), 1e9, watch), matcher.replaceStream(BY));
  printTable(
    "The process's most memory in each quarter of 1 GB, MB",
    ["1", "2", "3", "4"],
    [quarters],
  );
}

export async function replacing(languages: Language[]): Promise<void> {
  const rows: [string, string, number, number][] = [];
  for (const { name, text, queries } of languages) {
    const chunks = chunksOf(text);
    for (const { kind, pattern } of queries) {
      if (!["common words", "rare words", "name"].includes(kind)) continue;
      const [ours, theirs] = await compare(chunks, pattern);
      rows.push([name, pattern, MEASURED_BYTES / ours / 1e3, theirs / ours]);
    }
  }
  printTable(
    "replaceStream of a word in Node's pipeline, 64 KB chunks",
    ["Text", "Word", "MB a second", "× replacestream"],
    rows,
  );
  const ratios = rows.map((row) => row[3]);
  console.log(
    `\nGeometric mean ${geometricMean(ratios).toFixed(2)}, least ${Math.min(...ratios).toFixed(2)}.`,
  );
  // What no stream can beat if its output is memory of its own.
  const copying = new TransformStream<Uint8Array, Uint8Array>({
    transform: (chunk, output) => output.enqueue(new Uint8Array(chunk)),
  });
  for (const [what, stream] of [
    ["does nothing", new TransformStream()],
    ["only copies", copying],
  ] as const) {
    const { ms } = await through(
      repeated(chunksOf(languages[0]?.text ?? ""), MEASURED_BYTES),
      stream,
    );
    console.log(
      `A TransformStream that ${what}: ${Math.round(MEASURED_BYTES / ms / 1e3)} MB a second.`,
    );
  }
  await memory(languages[0] as Language);
}
