"""What typebench and Poly/ML say of files, with their types in one normal form."""

import re
import subprocess
from dataclasses import dataclass, field
from pathlib import Path

TOKEN = re.compile(r"->|[\w'.?#]+|\S")
SYNONYM = re.compile(r"(?:eq)?type\s+(.*?)\S+\s+=\s+(.*)")
# The synonyms of TextIO.
STREAMS = {"elem": "char", "vector": "string"}


@dataclass
class Answer:
    verdict: str = "typed"  # or "rejected"; "refused" by typebench; "raised" under Poly/ML
    values: dict = field(default_factory=dict)
    constructors: dict = field(default_factory=dict)
    types: dict = field(default_factory=dict)
    message: str = ""


def of_typebench(binary, path):
    run = subprocess.run([binary, "infer", "-a", "milner", path], capture_output=True, text=True)
    values = dict(re.findall(r"^val (\S+) : (.*)$", run.stdout, re.MULTILINE))
    verdict = {0: "typed", 1: "rejected", 2: "refused"}.get(run.returncode, f"exit {run.returncode}")
    return Answer(verdict, values, message=run.stderr.strip())


def of_poly(paths):
    """One process takes all the files."""
    calls = "".join(f'judge "{path}";\n' for path in paths)
    script = Path(__file__).with_name("driver.sml").read_text() + calls
    run = subprocess.run(["poly", "-q", "--error-exit"], input=script, capture_output=True,
                         text=True, errors="replace", check=True, timeout=600)
    answers = []
    for kind, name, rest in re.findall(r"^@@ (\w+) ?(\S*) ?(.*)$", run.stdout, re.MULTILINE):
        if kind == "file":
            answers.append(Answer())
        elif kind in ("error", "raised"):
            answers[-1].verdict = "rejected" if kind == "error" else kind
            answers[-1].message += f"{name} {rest}\n"
        else:
            last = answers[-1]
            {"val": last.values, "con": last.constructors, "type": last.types}[kind][name] = rest.strip()
    assert len(answers) == len(paths), run.stdout
    return answers


def parse(text):
    """A variable is a string, and any other type a tuple of its constructor and its arguments."""
    tokens = ["$"] + TOKEN.findall(text)[::-1]

    def eat(token):
        return tokens[-1] == token and tokens.pop()

    def several(separator, item):
        items = [item()]
        while eat(separator):
            items.append(item())
        return items

    def arrow():
        factors = several("*", applied)
        left = factors[0] if len(factors) == 1 else ("*", *factors)
        return ("->", left, arrow()) if eat("->") else left

    def labelled():
        label, _ = tokens.pop(), tokens.pop()
        return label, arrow()

    def applied():
        arguments = []
        if eat("("):
            arguments, _ = several(",", arrow), tokens.pop()
        elif eat("{"):
            fields, _ = sorted(several(",", labelled)), tokens.pop()
            arguments = [(",".join(label for label, _ in fields) + ":", *(ty for _, ty in fields))]
        elif tokens[-1].startswith("'"):
            arguments = [tokens.pop()]
        while re.match(r"[\w?]", tokens[-1]):
            arguments = [(tokens.pop().rsplit(".")[-1], *arguments)]
        return arguments[0]

    return arrow()


def normal(text, declarations=None):
    """The type without synonyms and qualifiers, and with its variables numbered."""
    synonyms, numbers = {}, {}
    for name, declaration in (declarations or {}).items():
        if synonym := SYNONYM.match(declaration):
            synonyms[name.rsplit(".")[-1]] = re.findall(r"'[\w']+", synonym[1]), parse(synonym[2])

    def expand(ty, images, opened):
        if isinstance(ty, str):
            return images.get(ty, ty)
        head, arguments = ty[0], [expand(it, images, opened) for it in ty[1:]]
        if head in synonyms and head not in opened:
            parameters, body = synonyms[head]
            return expand(body, dict(zip(parameters, arguments)), opened | {head})
        if not arguments and head in STREAMS:
            return (STREAMS[head],)
        return ("_" if head.startswith("_") else head, *arguments)

    def number(ty):
        if isinstance(ty, str):
            return ty.startswith("''"), numbers.setdefault(ty, len(numbers))
        return (ty[0], *map(number, ty[1:]))

    return number(expand(parse(text), {}, set()))
