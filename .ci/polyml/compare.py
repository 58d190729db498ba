"""Compares the verdicts and types of `typebench infer -a milner` with those of Poly/ML."""

import re
import sys
import tempfile
from collections import Counter
from pathlib import Path
from random import Random

from answers import normal, of_poly, of_typebench
from programs import program

ROOT = Path(__file__).parents[2]
BASIS = (ROOT / "language/src/syntax/sml/basis.txt").read_text()
CASES = (ROOT / "algorithms/tests/sml/cases.txt").read_text()


def differences(ours, theirs, text):
    """typebench does not list all that `open` or a structure's second name brings into scope."""
    copies = re.search(r"\bopen\b|structure\s+\w+\s*=\s*(?!\s|struct\b)", text)
    for name, ty in theirs.values.items():
        own = ours.values.get(name)
        if not (normal(own) == normal(ty, theirs.types) if own else copies):
            yield f"{name} : {own}, but Poly/ML has {ty}"


def judge(ours, theirs, text):
    """The kind of the outcome, and what is wrong with it."""
    if ours.verdict == "refused" and "not supported in the sml syntax" in ours.message:
        return f"unsupported, {theirs.verdict} by Poly/ML", []
    if theirs.verdict == "raised":
        return "ended by an exception", []
    if theirs.verdict == "rejected" and ours.verdict in ("rejected", "refused"):
        return "rejected by both", []
    if ours.verdict == theirs.verdict:
        return "typed alike", list(differences(ours, theirs, text))
    if ours.verdict == "typed" and "dummy type" in ours.message and re.search(r"_\w .*_\w", theirs.message):
        return "typed with a note on dummy types, which Poly/ML tells apart", []
    return "different", [f"typebench: {ours.verdict} {ours.message}\nPoly/ML: {theirs.verdict} {theirs.message}"]


def written(folder, texts):
    paths = [folder / f"{index}.sml" for index in range(len(texts))]
    for path, text in zip(paths, texts):
        path.write_text(text + "\n")
    return paths


def compare(title, binary, paths):
    counts, faults = Counter(), []
    for path, theirs in zip(paths, of_poly(paths)):
        text = path.read_text(errors="replace")
        kind, wrong = judge(of_typebench(binary, path), theirs, text)
        # In a redundant clause, Poly/ML lets a flexible record stay open.
        is_open = any("..." in ty for ty in theirs.values.values())
        if title == "generated" and kind == "unsupported, typed by Poly/ML" and not is_open:
            wrong = [kind]
        counts["different" if wrong else kind] += 1
        faults += [f"{text if len(text) < 2000 else path}\n{fault}" for fault in wrong]
    print(f"{title}:", "; ".join(f"{count} {kind}" for kind, count in counts.most_common()))
    return faults


def basis(folder):
    """A program that uses each name, and the names of Poly/ML's structures that the text lacks."""
    uses, structures, known = [], [], set()
    for paragraph in BASIS.split("\n\n")[1:]:
        structure = re.findall(r"^structure (\w+)", paragraph)
        structures += structure
        qualifier = "".join(f"{name}." for name in structure)
        for keyword, *names in (line.split(" : ")[0].split() for line in paragraph.splitlines()):
            known.update(qualifier + name for name in names)
            uses += [qualifier + name for name in names if keyword in ("val", "con")]
    [theirs] = of_poly(written(folder, [" ".join(f"structure {it} = {it}" for it in structures)]))
    names = [*theirs.values, *theirs.constructors, *theirs.types]
    lacking = [f"the Basis lacks {it}" for it in names if ".".join(it.split(".")[:2]) not in known]
    print(f"the Basis has {len(uses)} names")
    return "\n".join(f"val x{index} = op {name} ;" for index, name in enumerate(uses)), lacking


def table(folder):
    """The programs of the table, and those of its expectations that are not Poly/ML's."""
    cases = [line.replace("⏎", "\n").split(" ⟹ ") for line in CASES.splitlines()[2:] if " ⟹ " in line]
    faults = []
    for (text, expected), theirs in zip(cases, of_poly(written(folder, [text for text, _ in cases]))):
        if expected == "untypable" or expected[0] in "!?":
            holds = expected[0] == "?" or theirs.verdict == "rejected"
        else:
            typings = [typing.split(" : ", 1) for typing in expected.split("; ")]
            holds = all(name in theirs.values and normal(ty) == normal(theirs.values[name], theirs.types)
                        for name, ty in typings)
        faults += [] if holds else [f"{text}\nthe table has {expected}, but Poly/ML {theirs}"]
    return [text for text, _ in cases], faults


def main(binary, *arguments):
    if arguments and not arguments[0].isdigit():
        return compare("files", binary, [Path(it) for it in arguments])
    count, seed = map(int, [*arguments, *["2000", "0"][len(arguments):]])
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (uses, lacking), (cases, untrue) = basis(folder), table(folder)
        generated = [program(Random(f"{seed} {index}")) for index in range(count)]
        parts = [("the Basis", [uses]), ("the table", cases), ("generated", generated)]
        found = [compare(title, binary, written(folder, texts)) for title, texts in parts]
    return sum(found, lacking + untrue)


if faults := main(*sys.argv[1:]):
    sys.exit("\n\n".join(faults[:20]) + f"\n\n{len(faults)} fault(s)")
