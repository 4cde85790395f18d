/** A text that may be too long to copy: CodeMirror's document, or a string. */
export interface Doc {
  readonly length: number;
  sliceString(from: number, to?: number): string;
}

export const docOf = (text: string): Doc => ({
  length: text.length,
  sliceString: (from, to) => text.slice(from, to),
});
