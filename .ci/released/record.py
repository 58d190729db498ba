"""Prints a client of the whole public API, from rustdoc's JSON: record.py FOLDER COMMIT

Each line uses one item as a user's program could, by its public path and with its exact types. The
compiler is the judge, so it does not matter in which crate an item is defined.
"""

import json
import sys
from pathlib import Path

from spelling import PREFIX, Spelling, applied

# Traits that a user's program cannot name.
UNSTABLE = {"Freeze", "StructuralPartialEq", "TrivialClone", "UnsafeUnpin"}
# Bounds that it cannot name either, and the types that it passes for them. Rustdoc leaves those out.
SEALED = ("Store", "Solver")
SOLVERS = [f"algorithms::toolkit::{it}" for it in ("Graph", "Inequalities", "Substitution")]
NONE = {"params": [], "where_predicates": []}


def kind(item):
    return next(iter(item["inner"].items()))


def is_open(item):
    return "non_exhaustive" in item["attrs"]


class Workspace:
    """The crates' items, with every public path of each."""

    def __init__(self, folder):
        files = sorted(Path(folder).glob(f"{PREFIX}*.json"))
        self.crates = {file.stem: json.loads(file.read_text()) for file in files}
        self.definitions = {
            (tuple(entry["path"]), entry["kind"]): (crate, crate["index"][key])
            for crate in self.crates.values()
            for key, entry in crate["paths"].items()
            if entry["crate_id"] == 0 and key in crate["index"]
        }
        self.exports = [
            export
            for name, crate in self.crates.items()
            for export in self.contents(name.removeprefix(PREFIX), crate, crate["index"][str(crate["root"])])
        ]
        # A type is spelt by its shortest path in the crate that defines it.
        self.public = {}
        for path, crate, item in sorted(self.exports, key=lambda it: it[0].count("::")):
            steps = crate["paths"][str(item["id"])]["path"]
            if PREFIX + path.split("::")[0] == steps[0]:
                self.public.setdefault(tuple(steps), path)

    def contents(self, path, crate, module):
        for key in module["inner"]["module"]["items"]:
            home, item = crate, crate["index"][str(key)]
            name, use = item["name"], item["inner"].get("use")
            if use:
                entry = crate["paths"][str(use["id"])]
                name, (home, item) = use["name"], self.definitions[tuple(entry["path"]), entry["kind"]]
            if use and use["is_glob"]:
                yield from self.contents(path, home, item)
                continue
            yield f"{path}::{name}", home, item
            if kind(item)[0] == "module":
                yield from self.contents(f"{path}::{name}", home, item)


def check(spell, levels, parameters, result, body, first=(), qualifier=""):
    """A function whose name nothing else can see."""
    generics, clause = spell.generics(*levels, first=first)
    return f"const _: () = {{ {qualifier}fn f{generics}({parameters}){result}{clause} {{ {body} }} }};"


def with_solver(function, solver):
    """The function with this type for each parameter that has a sealed bound."""

    def is_sealed(bounds):
        return any(it.get("trait_bound", {}).get("trait", {}).get("path") in SEALED for it in bounds)

    sealed = [it for it in function["generics"]["params"] if is_sealed(it["kind"].get("type", {}).get("bounds", []))]

    def replaced(part):
        if isinstance(part, list):
            return [replaced(it) for it in part if it not in sealed]
        if not isinstance(part, dict):
            return part
        if is_sealed(part.get("impl_trait", [])) or part.get("generic") in [it["name"] for it in sealed]:
            return {"primitive": solver}
        return {key: replaced(it) for key, it in part.items()}

    return replaced(function)


def call(spell, callee, function, outer=NONE, first=()):
    """Calls a function with arguments of its own types, and returns what it returns."""
    inputs, output = function["sig"]["inputs"], function["sig"]["output"]
    types, elided = [spell.type(it) for _, it in inputs], None
    receiver = inputs[0][1].get("borrowed_ref") if inputs and inputs[0][0] == "self" else None
    if receiver and output:
        # What a method's result borrows without saying so, it borrows from `self`.
        elided = receiver["lifetime"] or "'s"
        types[0] = spell.within(elided=elided).type(inputs[0][1])
        first = [*first, *([] if receiver["lifetime"] else [elided])]
    names = [f"x{index}" for index in range(len(types))]
    parameters = ", ".join(f"{name}: {it}" for name, it in zip(names, types))
    result = f" -> {spell.within(elided=elided).type(output)}" if output else ""
    qualifier = "const " if function["header"]["is_const"] else ""
    body = f"{callee}({', '.join(names)})"
    return check(spell, [outer, function["generics"]], parameters, result, body, first, qualifier)


def pattern(spell, path, item, shape):
    """A pattern with the public fields, and statements that hold each to its type."""
    match shape:
        case {"tuple": keys}:
            is_partial = None in keys
        case {"plain": record} | {"struct": record}:
            keys, is_partial = record["fields"], record["has_stripped_fields"]
        case _:
            if not is_open(item):
                return path, ""
            keys, is_partial = [], True
    fields = [spell.crate["index"][str(key)] for key in keys if key is not None]
    parts = [f"{it['name']}: x{index}" for index, it in enumerate(fields)]
    parts += [".."] * (is_partial or is_open(item))
    types = (spell.type(it["inner"]["struct_field"]) for it in fields)
    return f"{path} {{ {', '.join(parts)} }}", "".join(f" let _: [{it}; 1] = [x{n}];" for n, it in enumerate(types))


def members(spell, path, item):
    """The fields of a struct, or the variants of an enum, which are all there are unless it may grow."""
    sort, inner = kind(item)
    variants = [spell.crate["index"][str(key)] for key in inner.get("variants", [])]
    arms = [pattern(spell, f"{path}::{it['name']}", it, it["inner"]["variant"]["kind"]) for it in variants]
    if sort == "struct":
        arms = [pattern(spell, path, item, inner["kind"])]
    elif is_open(item) or inner["has_stripped_variants"]:
        arms.append(("_", ""))
    body = " ".join(f"{left} => {{{right} }}" for left, right in arms)
    yield check(spell, [inner["generics"]], f"x: {spell.this}", "", f"match x {{ {body} }}")
    for variant, (left, _) in zip(variants or [item], arms):
        shape = kind(variant)[1]["kind"]
        if ".." not in left and "x0" in left:
            positional = ", ".join(f"x{n}" for n in range(len(shape.get("tuple", []))))
            built = f"{left.split(' ')[0]}({positional})" if positional else left
            body = f"let {left} = x else {{ loop {{}} }}; {built}"
            yield check(spell, [inner["generics"]], f"x: {spell.this}", f" -> {spell.this}", body)


def implementations(spell, item):
    """The methods and constants of a type, and the traits that it has."""
    traits = {}
    for block in (spell.crate["index"][str(key)]["inner"]["impl"] for key in kind(item)[1]["impls"]):
        if block["blanket_impl"] or block["is_negative"]:
            continue
        inside = spell.within(this=spell.type(block["for"]))
        items = [spell.crate["index"].get(str(key)) for key in block["items"]]
        trait = block["trait"]
        if trait and trait["path"].split("::")[-1] not in UNSTABLE:
            types = [(it["name"], it["inner"]["assoc_type"]["type"]) for it in items if it and "assoc_type" in it["inner"]]
            bound = inside.path({**trait, "args": None})
            bound += inside.arguments(trait["args"], [f"{name} = {inside.type(it)}" for name, it in types])
            levels = [block["generics"]]
            if block["is_synthetic"]:
                # Rustdoc gives an auto trait's conditions without the type's own bounds.
                levels = [kind(item)[1]["generics"], {**block["generics"], "params": []}]
            traits.setdefault((inside.this, inside.generics(*levels)), (levels, []))[1].append(bound)
        for member in items if not trait else []:
            callee = f"<{inside.this}>::{member['name']}"
            match kind(member):
                case "function", function:
                    calls = (call(inside, callee, with_solver(function, it), block["generics"]) for it in SOLVERS)
                    yield from dict.fromkeys(calls)
                case "assoc_const", constant:
                    yield constant_check(inside, callee, constant, block["generics"])
    for (this, _), (levels, bounds) in traits.items():
        yield check(spell, levels, f"x: {this}", f" -> impl {' + '.join(sorted(bounds))}", "x")


def constant_check(spell, path, constant, generics=NONE):
    return check(spell, [generics], "", "", f"let _: [&[{spell.type(constant['type'])}]; 1] = [std::slice::from_ref(&{path})];")


def trait_checks(spell, path, trait):
    """Calls each method, and implements the trait with only those that it requires."""
    items = [spell.crate["index"][str(key)] for key in trait["items"]]
    methods = [(it["name"], it["inner"]["function"]) for it in items]
    inside, required = spell.within(this="This"), []
    for name, function in methods:
        yield call(inside, f"<This as {path}>::{name}", function, first=[f"This: {path}"])
        if not function["has_body"]:
            generics, clause = spell.generics(function["generics"])
            inputs = [f"{'self' if it == 'self' else '_'}: {spell.type(ty)}" for it, ty in function["sig"]["inputs"]]
            result = f" -> {spell.type(function['sig']['output'])}" if function["sig"]["output"] else ""
            required.append(f"fn {name}{generics}({', '.join(inputs)}){result}{clause} {{ loop {{}} }}")
    supertraits = spell.bounds(trait["bounds"])
    clause = f" where Self: {supertraits}" if supertraits else ""
    yield f"const _: () = {{ struct Own<This>(This); impl<This> {path} for Own<This>{clause} {{ {' '.join(required)} }} }};"
    if supertraits:
        yield check(spell, [], f"x: impl {path}", f" -> impl {supertraits}", "x")
    if trait["is_dyn_compatible"]:
        yield check(spell, [], f"_: &dyn {path}", "", "")
    for block in (spell.crate["index"][str(key)]["inner"]["impl"] for key in trait["implementations"]):
        if "resolved_path" not in block["for"]:
            yield check(spell, [block["generics"]], f"x: {spell.type(block['for'])}", f" -> impl {path}", "x")


def checks(workspace, path, crate, item):
    sort, inner = kind(item)
    spell = Spelling(crate, workspace.public)
    usual = workspace.public.get(tuple(crate["paths"][str(item["id"])]["path"]), path)
    match sort:
        case "module":
            yield f"use {path}::{{self as _}};"
        case "function":
            yield call(spell, path, inner)
        case "constant" | "static":
            yield constant_check(spell, path, inner)
        case "trait" if path == usual:
            yield from trait_checks(spell, path, inner)
        case "trait":
            yield check(spell, [], f"x: impl {path}", f" -> impl {usual}", "x")
        case "struct" | "enum" if path == usual:
            yield from members(spell.within(this=applied(path, inner["generics"])), path, item)
            yield from implementations(spell, item)
        case "struct" | "enum" | "type_alias":
            same = spell.type(inner["type"]) if sort == "type_alias" else applied(usual, inner["generics"])
            yield check(spell, [inner["generics"]], f"x: [{applied(path, inner['generics'])}; 1]", f" -> [{same}; 1]", "x")
        case _:
            raise NotImplementedError(f"{path} is a {sort}")


def main(folder, commit):
    workspace = Workspace(folder)
    print(f"// @generated by `.ci/api --record {commit}`. Each line uses one item of that release's API.")
    print("// It is compiled and never run. If it does not compile, mend the library and not this file.")
    print("#![allow(warnings)]")
    for name in workspace.crates:
        print(f"extern crate {name} as {name.removeprefix(PREFIX)};")
    for path, crate, item in sorted(workspace.exports, key=lambda it: it[0]):
        print("\n".join(checks(workspace, path, crate, item)))


if __name__ == "__main__":
    main(*sys.argv[1:])
