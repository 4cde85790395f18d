import { html, type TemplateResult } from "lit/html.js";
import type { LanguageId } from "../lessons/listings/languages.js";

const KEYWORDS =
  "and async auto await bool boolean break char32_t class const continue def elif else for function if import in include int let long namespace new not of or public record return static throws typeof unsigned using void while";

const tokensOf = (comment: string): RegExp =>
  new RegExp(
    `(${comment})|("(?:\\\\.|[^"\\\\])*"|'(?:\\\\.|[^'\\\\])')|\\b(${KEYWORDS.replaceAll(" ", "|")})\\b`,
    "g",
  );

const TOKENS = { python: tokensOf('#.*|"""[^]*?"""'), other: tokensOf("//.*|/\\*[^]*?\\*/") };
const KINDS = ["", "remark", "literal", "keyword"];

/** Marks the comments, strings and keywords of one of the page's own programs. */
export const coloured = (program: string, language: LanguageId): (string | TemplateResult)[] =>
  program.split(TOKENS[language === "python" ? language : "other"]).flatMap((piece, i) => {
    const kind = KINDS[i % KINDS.length];
    if (!piece) return [];
    return kind ? html`<span class=${kind}>${piece}</span>` : piece;
  });
