import { LARGEST_SMALL, SMALL } from "../check/inputs.js";
import { lineComment } from "../programs/frame.js";
import { type Form, PATIENCE_SECONDS, plus } from "./form.js";

const HEADERS = "algorithm csignal cstdlib cstring iostream map set string unordered_map vector";

function inputs({ task }: Form): string {
  const all = `words(size <= ${SMALL.abc} ? "abc" : "ab", size)`;
  if (task === "table") {
    return `for (int size = 1; size <= ${SMALL.ab}; size++) {
        for (const std::string& word : ${all}) attempt(word, word);
    }`;
  }
  return `for (int size = 1; size <= ${LARGEST_SMALL}; size++) {
        for (int m = 1; m <= size; m++) {
            if (size <= ${SMALL.ab}) {
                for (const std::string& word : ${all})
                    attempt(word.substr(m), word.substr(0, m));
            } else if (m <= size - m && size - m <= ${SMALL.prefixed}) {
                for (const std::string& word : words("ab", size - m)) attempt(word, word.substr(0, m));
            }
        }
    }`;
}

function answers({ task, table }: Form): string {
  if (task === "first") return "return {show(text.find(pattern))};";
  if (task === "all") {
    return `std::vector<size_t> starts;
    for (size_t s = 0; s < text.size(); s++) {
        if (text.compare(s, pattern.size(), pattern) == 0) starts.push_back(s);
    }
    return {show(starts)};`;
  }
  const same = table.strict ? " || pattern[j] == pattern[b]" : "";
  return `int m = pattern.size();
    std::vector<int> entries;
    for (int j = ${table.from}; j <= m; j++) {
        int b = j - 1;
        while (b >= 0 && (pattern.compare(0, b, pattern, j - b, b) != 0${same})) b--;
        entries.push_back(b${plus(table.add)});
    }
    return {show(std::vector<int>(entries.begin(), entries.begin() + m)), show(entries)};`;
}

export function cpp(form: Form): string {
  const { task, name, source, link, about, words, table } = form;
  const isTable = task === "table";
  const unpadded =
    isTable && table.first
      ? "\n    if (!got.empty() && fits(show(decltype(got)(got.begin() + 1, got.end())))) return;"
      : "";
  return `${lineComment("//", about).join("\n")}

#define _GLIBCXX_ASSERTIONS 1
${HEADERS.split(" ")
  .map((header) => `#include <${header}>`)
  .join("\n")}
#ifdef SIGALRM
#include <unistd.h>
#endif
${/\bstd\b/.test(source) ? "" : "using namespace std;\n"}
// ---- ${words.yours} ----
#define main your_main

${source}

#undef main
// ---- ${words.checker} ----

namespace checker {

std::string text, pattern;
int tried = 0;

std::string show(long long number) { return std::to_string(number); }

template <class Number>
std::string show(const std::vector<Number>& list) {
    std::string shown;
    for (Number number : list) shown += (shown.empty() ? "" : ", ") + show(number);
    return "[" + shown + "]";
}

std::vector<std::string> words(const std::string& letters, int length) {
    if (length == 0) return {""};
    std::vector<std::string> all;
    for (const std::string& word : words(letters, length - 1)) {
        for (char letter : letters) all.push_back(word + letter);
    }
    return all;
}

std::vector<std::string> right_answers() {
    ${answers(form)}
}

bool fits(const std::string& got) {
    std::vector<std::string> right = right_answers();
    return std::count(right.begin(), right.end(), got) > 0;
}

void fail(const std::string& got) {
    std::cout << "${words.failed}\\n"${isTable ? "" : `\n              << "  ${words.text}: \\"" << text << "\\"\\n"`}
              << "  ${words.pattern}: \\"" << pattern << "\\"\\n"
              << "  ${words.returned}: " << got << "\\n"
              << "  ${words.expected}: " << right_answers()[0] << "\\n"
              << ${link}
              << "&text=" << text << "&pattern=" << pattern << std::endl;
    std::_Exit(1);
}

void attempt(std::string new_text, std::string new_pattern) {
    text = new_text;
    pattern = new_pattern;
    tried++;
#ifdef SIGALRM
    alarm(${PATIENCE_SECONDS});
#endif
    auto got = ::${name}(${isTable ? "" : "new_text, "}new_pattern);${unpadded}
    if (!fits(show(got))) fail(show(got));
}

void run() {
    for (int crash : {SIGABRT, SIGFPE, SIGILL, SIGSEGV})
        std::signal(crash, [](int) { fail("${words.crashed}"); });
#ifdef SIGALRM
    std::signal(SIGALRM, [](int) { fail("${words.stuck}"); });
#endif
    ${inputs(form)}
    std::cout << "${words.passed} " << tried << std::endl;
}

}  // namespace checker

int main() { checker::run(); }
`;
}
