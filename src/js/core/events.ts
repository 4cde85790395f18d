import {
  EVENT_A,
  EVENT_B,
  EVENT_C,
  EVENT_KIND,
  EVENT_SIZE,
  EventKind,
  type Region,
} from "../generated/core.js";
import type { ShiftStep, Step, TableRead, Trace } from "../teaching-types.js";
import { symbolOf } from "./tape.js";
import { literal, recordsOf } from "./wasm.js";

/** Puts a recorder's events together: reads join the step after them, known cells the one before. */
export function readSteps(
  region: Region,
  asBytes: boolean,
): Pick<Trace, "matches" | "windows" | "steps"> {
  const matches: number[] = [];
  const windows: number[] = [];
  const steps: Step[] = [];
  let reads: TableRead[] = [];
  let candidates: NonNullable<ShiftStep["candidates"]> = [];
  let phase: { phase?: string } = {};
  const events = recordsOf(region, EVENT_SIZE);
  for (let at = 0; at < events.byteLength; at += EVENT_SIZE) {
    const a = events.getFloat64(at + EVENT_A, true);
    const b = events.getFloat64(at + EVENT_B, true);
    const c = events.getInt32(at + EVENT_C, true);
    switch (events.getInt32(at + EVENT_KIND, true)) {
      case EventKind.compare:
        steps.push({ type: "compare", textIndex: a, patternIndex: b, equal: c !== 0, ...phase });
        break;
      case EventKind.shift: {
        const shift: ShiftStep = {
          type: "shift",
          from: a,
          to: b,
          rule: literal(c),
          reads,
          known: [],
        };
        if (candidates.length > 0) shift.candidates = candidates;
        steps.push(shift);
        reads = [];
        candidates = [];
        break;
      }
      case EventKind.match:
        steps.push({ type: "match", start: a, ...(b !== 0 && { rejected: true }) });
        if (b === 0) matches.push(a);
        break;
      case EventKind.hash:
        steps.push({ type: "hash", start: a, value: b, hit: c !== 0, reads });
        reads = [];
        break;
      case EventKind.transition:
        steps.push({ type: "transition", textIndex: a, from: b, to: c });
        break;
      case EventKind.window:
        windows.push(a);
        break;
      case EventKind.known:
        (steps[steps.length - 1] as ShiftStep).known.push([a, b]);
        break;
      case EventKind.read:
        reads.push({ table: literal(c), index: a, value: b });
        break;
      case EventKind.readSymbol:
        reads.push({ table: literal(c), symbol: symbolOf(a, asBytes), value: b });
        break;
      case EventKind.phase:
        phase = { phase: literal(c) };
        break;
      case EventKind.candidate:
        candidates.push({ rule: literal(c), distance: a });
        break;
    }
  }
  return { matches, windows, steps };
}
