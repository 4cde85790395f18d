// Learners' usual mistakes, each with an input on which it fails that no shorter one was found for.

const kmp = ({ table = "k = pi[k - 1]", fallBack = "while", afterMatch = "pi[j - 1]" } = {}) => `\
function findAll(text, pattern) {
  const pi = Array(pattern.length).fill(0);
  for (let j = 1, k = 0; j < pattern.length; j++) {
    while (k > 0 && pattern[j] !== pattern[k]) ${table};
    if (pattern[j] === pattern[k]) k++;
    pi[j] = k;
  }
  const found = [];
  for (let i = 0, j = 0; i < text.length; i++) {
    ${fallBack} (j > 0 && text[i] !== pattern[j]) j = pi[j - 1];
    if (text[i] === pattern[j]) j++;
    if (j === pattern.length) { found.push(i - j + 1); j = ${afterMatch}; }
  }
  return found;
}`;

export const RIGHT_CODE = kmp();

export const WRONG_CODE = [
  {
    mistake: "the last window is never tried",
    code: `function findAll(text, pattern) {
  const found = [];
  for (let s = 0; s < text.length - pattern.length; s++) if (text.startsWith(pattern, s)) found.push(s);
  return found;
}`,
    smallest: ["a", "a"],
  },
  {
    mistake: "starts afresh after a match, and so misses overlaps",
    code: kmp({ afterMatch: "0" }),
    smallest: ["aaa", "aa"],
  },
  {
    mistake: "the search falls back only once",
    code: kmp({ fallBack: "if" }),
    smallest: ["aabaa", "aaa"],
  },
  {
    mistake: "the table falls back to 0",
    code: kmp({ table: "k = 0" }),
    smallest: ["aabaaabaaa", "aabaaa"],
  },
  {
    mistake: "equal hashes are taken for a match",
    code: `function findAll(text, pattern) {
  const hash = (s) => [...s].reduce((h, c) => (h * 256 + c.charCodeAt(0)) % 101, 0), found = [];
  for (let s = 0; s + pattern.length <= text.length; s++) if (hash(text.substr(s, pattern.length)) === hash(pattern)) found.push(s);
  return found;
}`,
    smallest: ["bbcb", "aaaa"],
  },
];
