// On every built-in example the page says what the command does. TYPEBENCH names the command.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import type { Page } from "playwright-core";
import { type Example, modeOf, type State, type Switch } from "../src/protocol";
import { catalogueOf, launch, link, setting, settled, visit } from "./browser";

const browser = await launch();
after(() => browser.close());
const page = await visit(browser);
const { examples, switches } = await catalogueOf(page);

function typebench(...words: string[]): { stdout: string; stderr: string } {
  const run = spawnSync(setting("TYPEBENCH"), words, { encoding: "utf8", maxBuffer: 1 << 28 });
  assert.ok(
    run.status !== null && run.status < 4,
    `typebench ${words.join(" ")}: ${run.error ?? run.stderr}`,
  );
  return { stdout: run.stdout.trimEnd(), stderr: run.stderr.trimEnd() };
}

/** The flags for the switches of the state that bear on these things. */
function flags(state: State, ...bearings: Switch["bearing"][]): string[] {
  const chosen = switches.filter((it) => bearings.includes(it.bearing) && it.key in state);
  return chosen.flatMap(({ key, kind }) =>
    (state[key] ?? "")
      .split("\n")
      .map((value) => (kind === "flag" ? `--${key}` : `--${key}=${value}`)),
  );
}

function texts(selector: string): Promise<string[]> {
  return page.locator(selector).allTextContents();
}

async function downloaded(from: Page, format: string): Promise<string> {
  // Chromium drops downloads beyond ten in a second.
  await from.waitForTimeout(110);
  const [file] = await Promise.all([
    from.waitForEvent("download"),
    from.locator(`#${format}`).dispatchEvent("click"),
  ]);
  return readFileSync(await file.path(), "utf8").trimEnd();
}

interface Result {
  verdict: string;
  relation?: string;
  iterations: number;
  steps: number;
  types?: Record<string, string>;
}

const SIGNS: Record<string, string> = {
  typed: "✓",
  untypable: "✗",
  unknown: "?",
  unsupported: "-",
};

async function comparesAlike(state: State, program: string[]): Promise<void> {
  const json = JSON.parse(typebench("compare", "--format=json", ...program).stdout);
  assert.deepEqual(await texts(".verdict strong"), [json.class ?? "higher-rank"]);

  const cards = await page.locator("[data-algorithm]").evaluateAll((buttons) =>
    buttons.map((it) => {
      const card = it.closest(".party");
      const answers = [...document.querySelectorAll(".answers code")];
      const own = answers.filter((line) => [card, null].includes(line.closest(".party")));
      return {
        label: it.textContent,
        sign: card?.querySelector("h2 .sign")?.textContent,
        steps: Number(it.dataset.steps),
        lines: own.map((line) => line.textContent),
      };
    }),
  );
  const results = Object.entries<Result>(json.results);
  assert.equal(cards.length, results.length);
  for (const [name, { verdict, relation, iterations, steps, types = {} }] of results) {
    const card = cards.find(
      ({ label }) => label === (iterations > 1 ? `${name} ${iterations} rounds` : name),
    );
    assert.ok(card, `${name} after ${iterations} rounds`);
    // An algorithm that does not take the program does no work, and JSON leaves its steps out.
    assert.deepEqual(
      [card.sign, card.steps],
      [relation === "less-general" ? "<" : SIGNS[verdict], verdict === "unsupported" ? 0 : steps],
      name,
    );
    // JSON spells types as Haskell does, whatever the notation, and cuts none short.
    const isSpeltAlike = !(state.notation || state.assume || state.syntax?.endsWith("ml"));
    for (const type of Object.values(types).filter((it) => isSpeltAlike && it.length < 300)) {
      assert.ok(
        card.lines.some((line) => line?.endsWith(` :: ${type}`)),
        `${name}: ${type}`,
      );
    }
  }

  const { stdout } = typebench("compare", ...program);
  const answers = [...stdout.matchAll(/^ {4}([✓<✗?-] .*?)(?: {2}\([a-z,; M-]+\))?$/gm)];
  const printed = new Set(answers.map((it) => it[1]).filter((it) => !it?.startsWith("- -")));
  const [signs, lines] = [await texts(".answers .sign"), await texts(".answers code")];
  assert.deepEqual(new Set(lines.map((line, index) => `${signs[index]} ${line}`)), printed);
  const advice = [...stdout.matchAll(/^ {4}for Milner, add: (.*)$/gm)].map((it) => it[1]);
  assert.equal((await texts(".advice pre")).join(), advice.join("\n"));
}

async function programAgrees(state: State): Promise<void> {
  const program = [...flags(state, "verdict"), `--expression=${state.e}`];
  await comparesAlike(state, program);

  const shown = await page
    .locator("[data-algorithm][aria-pressed=true]")
    .getAttribute("data-algorithm");
  const { stderr } = typebench("infer", ...program, ...(state.algorithm ? ["-a", `${shown}`] : []));
  // The signatures that Milner needs stand in the comparison instead.
  const expected = stderr.replace(/note: Milner typing [\s\S]*/, "");
  const lines = (text: string) => text.split("\n").filter(Boolean);
  assert.deepEqual(lines((await texts("#messages pre")).join("\n")), lines(expected));

  const { algorithm: _, ...rest } = state;
  const explain = ["explain", ...program, ...flags(rest, "working", "words"), "-a", `${shown}`];
  const [own, other] = await page.evaluate(
    (html) => {
      const whole = new DOMParser().parseFromString(html, "text/html");
      const sections = (root: Document) =>
        [...root.querySelectorAll(".section")].map((it) => it.outerHTML);
      return [sections(document), sections(whole)];
    },
    typebench(...explain, "--format=html").stdout,
  );
  assert.ok(own?.length);
  assert.deepEqual(own, other);
  await documentsAgree(explain);
}

async function documentsAgree(command: string[]): Promise<void> {
  for (const format of ["latex", "beamer"]) {
    assert.equal(
      await downloaded(page, format),
      typebench(...command, `--format=${format}`).stdout,
    );
  }
}

async function agrees({ id, state }: Pick<Example, "id" | "state">): Promise<void> {
  await settled(page);
  assert.deepEqual(await texts(".notice"), []);
  const [mode, text] = [modeOf(state), state.e ?? ""];
  if (mode === "program") return programAgrees(state);
  const words = mode === "types" ? ["type", ...text.split("\n")] : ["unify", text];
  const command = [...words, ...flags(state, "verdict", "working")];
  assert.deepEqual(await texts("#answer pre"), [typebench(...command).stdout], id);
  if (mode === "equations" && !text.includes("<=")) await documentsAgree(command);
}

for (const example of examples) {
  test(example.id, async () => {
    await page.selectOption("#examples", example.id);
    await agrees(example);
  });
}

const GROWING = "g x = x : g (g 'c')\nh = let i y = y in (i 1, i True)";
const OTHERS: State[] = [
  {
    e: "class Shape a where\n  area :: a -> Double\n\ntotal xs = sum (map area xs)\nbad = total [not]",
  },
  {
    e: "import Data.List (sortBy)\nimport Data.Ord\n\nbyLength = sortBy (comparing length) . words",
  },
  {
    e: "fun member (x, []) = false\n  | member (x, y :: ys) = x = y orelse member (x, ys)",
    syntax: "sml",
  },
  { e: "f x y z = y (x (f f f) z)" },
  {
    e: GROWING,
    "monomorphic-let": "1",
    "no-dependency-analysis": "1",
    rounds: "2",
    algorithm: "milner-step",
  },
  { e: GROWING, "max-iterations": "2", "max-nodes": "40", "max-steps": "900" },
  { e: GROWING, "no-unification": "1" },
  { e: GROWING, only: "g", detail: "2", unification: "1", notation: "schmidt-schauss-2007" },
  {
    e: "f :: a -> a\nf x = const x (f 1)\nit = f (g y)",
    assume: "g :: a -> a\ny :: Int",
    rigid: "1",
  },
  { e: "a -> b <= a", mode: "equations" },
  { e: "[d] = c, a -> [a] = Bool -> c", mode: "equations", unifier: "egraph", "trace-steps": "2" },
  { e: "[d] = c, a -> [a] = Bool -> c", mode: "equations", "max-work": "3" },
];
for (const state of OTHERS) {
  test(JSON.stringify(state), async () => {
    await page.goto("about:blank");
    await page.goto(link(state));
    await agrees({ id: "", state });
  });
}

test("the page has every switch of explain and unify", () => {
  // These choose files, or the form of the output.
  const others = [
    "expression",
    "import-dir",
    "output",
    "format",
    "part",
    "list-parts",
    "trace",
    "help",
  ];
  const help = ["explain", "unify"].map((command) => typebench(command, "--help").stdout).join();
  const offered = [...help.matchAll(/^ {2,6}(?:-\w, )?--([a-z-]+)/gm)].map((it) => it[1]);
  assert.deepEqual(new Set([...switches.map((it) => it.key), ...others]), new Set(offered));
});
