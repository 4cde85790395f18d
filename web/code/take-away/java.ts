import { LARGEST_SMALL, SMALL } from "../check/inputs.js";
import { lineComment } from "../programs/frame.js";
import { type Form, PATIENCE_SECONDS, plus } from "./form.js";

const IMPORT = /^[ \t]*import .*;.*\n?/gm;
const CLASS = /^(?:public\s+)?(?:final\s+)?class\s+(\w+)/gm;

/** The learner's code as classes that are neither public nor Main, and the one with the function. */
function classesOf({ source, name }: Form): { code: string; holder: string } {
  const code = source
    .replace(IMPORT, "")
    .replace(/^package .*\n/m, "")
    .replace(/\bMain\b/g, "Yours")
    .replace(/\bprivate /g, "")
    .trim();
  // Methods that are written without a class begin at the margin.
  if (
    new RegExp(`^\\w.* ${name}\\s*\\(`, "m").test(code.replace(/^.*\bclass\b.*/gm, "")) ||
    !code.match(CLASS)
  )
    return { code: `class Yours {\n${code}\n}`, holder: "Yours" };
  const before = code.slice(
    0,
    code.search(new RegExp(`[\\w>\\]] ${name}\\s*\\(\\s*(final )?String`)),
  );
  const holder = [...before.matchAll(CLASS)].at(-1)?.[1] ?? "Yours";
  return { code: code.replace(CLASS, "class $1"), holder };
}

function inputs({ task }: Form): string {
  const all = `words(size <= ${SMALL.abc} ? "abc" : "ab", size)`;
  if (task === "table") {
    return `for (int size = 1; size <= ${SMALL.ab}; size++) {
            for (String word : ${all}) attempt(word, word);
        }`;
  }
  return `for (int size = 1; size <= ${LARGEST_SMALL}; size++) {
            for (int m = 1; m <= size; m++) {
                if (size <= ${SMALL.ab}) {
                    for (String word : ${all})
                        attempt(word.substring(m), word.substring(0, m));
                } else if (m <= size - m && size - m <= ${SMALL.prefixed}) {
                    for (String word : words("ab", size - m)) attempt(word, word.substring(0, m));
                }
            }
        }`;
}

function answers({ task, table }: Form): string {
  if (task === "first") return "return Arrays.asList(show(text.indexOf(pattern)));";
  if (task === "all") {
    return `List<Integer> starts = new ArrayList<>();
        for (int s = 0; s < text.length(); s++) {
            if (text.startsWith(pattern, s)) starts.add(s);
        }
        return Arrays.asList(show(starts));`;
  }
  const same = table.strict ? " || pattern.regionMatches(j, pattern, b, 1)" : "";
  return `List<Integer> entries = new ArrayList<>();
        for (int j = ${table.from}; j <= pattern.length(); j++) {
            int b = j - 1;
            while (b >= 0 && (!pattern.regionMatches(0, pattern, j - b, b)${same})) b--;
            entries.add(b${plus(table.add)});
        }
        return Arrays.asList(show(entries.subList(0, pattern.length())), show(entries));`;
}

export function java(form: Form): string {
  const { task, name, source, link, about, words, table } = form;
  const isTable = task === "table";
  const { code, holder } = classesOf(form);
  const imports = new Set([
    "import java.util.*;",
    ...(source.match(IMPORT) ?? []).map((line) => line.trim()),
  ]);
  const unpadded =
    isTable && table.first ? ' && !right.contains(got.replaceFirst("[^\\\\[]*?, ", ""))' : "";
  return `${lineComment("//", about).join("\n")}

${[...imports].join("\n")}

// ---- ${words.checker} ----

public class Main {
    static volatile String text, pattern;
    static volatile int tried;

    static String show(Object value) {
        return value instanceof int[] ? Arrays.toString((int[]) value) : String.valueOf(value);
    }

    static List<String> words(String letters, int length) {
        if (length == 0) return Arrays.asList("");
        List<String> all = new ArrayList<>();
        for (String word : words(letters, length - 1)) {
            for (char letter : letters.toCharArray()) all.add(word + letter);
        }
        return all;
    }

    static List<String> rightAnswers() {
        ${answers(form)}
    }

    static void fail(String got) {
        System.out.println("${words.failed}");${isTable ? "" : `\n        System.out.println("  ${words.text}: \\"" + text + "\\"");`}
        System.out.println("  ${words.pattern}: \\"" + pattern + "\\"");
        System.out.println("  ${words.returned}: " + got);
        System.out.println("  ${words.expected}: " + rightAnswers().get(0));
        System.out.println(${link}
                + "&text=" + text + "&pattern=" + pattern);
        System.exit(1);
    }

    static void attempt(String newText, String newPattern) {
        text = newText;
        pattern = newPattern;
        tried++;
        try {
            String got = show(new ${holder}().${name}(${isTable ? "" : "text, "}pattern));
            List<String> right = rightAnswers();
            if (!right.contains(got)${unpadded}) fail(got);
        } catch (Throwable error) {
            error.printStackTrace();
            fail("${words.crashed}");
        }
    }

    public static void main(String[] args) {
        new java.util.Timer(true).schedule(new TimerTask() {
            int before = -1;

            public void run() {
                if (tried == before) fail("${words.stuck}");
                before = tried;
            }
        }, ${PATIENCE_SECONDS}000, ${PATIENCE_SECONDS}000);
        ${inputs(form)}
        System.out.println("${words.passed} " + tried);
    }
}

// ---- ${words.yours} ----

${code}
`;
}
