"""Writes the types, bounds and generics of rustdoc's JSON as Rust that another crate can compile."""

PREFIX = "typebench_"


class Spelling:
    """Spells the types of one crate.

    `public` gives the path by which a user reaches each item of the workspace, by the path of its
    definition. `this` is the text for `Self`, and `elided` that for a lifetime that is left out.
    """

    def __init__(self, crate, public, this="Self", elided=None):
        self.crate, self.public, self.this, self.elided = crate, public, this, elided

    def within(self, this=None, elided=None):
        return Spelling(self.crate, self.public, this or self.this, elided)

    def path(self, path):
        steps = self.crate["paths"][str(path["id"])]["path"]
        if steps[0].startswith(PREFIX):
            name = self.public[tuple(steps)]
        elif steps[0] in ("core", "alloc", "std"):
            # An item is defined in a private module below the one that offers it.
            depth = 3 if steps[2:3] == ["atomic"] else 2
            name = "::".join(["std", *steps[1:-1][: depth - 1], steps[-1]])
        else:
            name = "::".join([steps[0].removesuffix("_core"), *steps[1:2] * (steps[1] in ("de", "ser")), steps[-1]])
        return name + self.arguments(path["args"])

    def arguments(self, arguments, more=()):
        match arguments or {"angle_bracketed": {"args": [], "constraints": []}}:
            case {"parenthesized": {"inputs": inputs, "output": output}}:
                return self.within().arrow(inputs, output)
            case {"angle_bracketed": {"args": plain, "constraints": constraints}}:
                parts = [*map(self.argument, plain), *map(self.constraint, constraints), *more]
                return f"<{', '.join(parts)}>" if parts else ""
        raise NotImplementedError(arguments)

    def argument(self, argument):
        match argument:
            case {"lifetime": name}:
                return self.lifetime(name)
            case {"type": inner}:
                return self.type(inner)
        return argument["const"]["expr"]

    def constraint(self, constraint):
        match constraint["binding"]:
            case {"equality": {"type": inner}}:
                return f"{constraint['name']} = {self.type(inner)}"
        return f"{constraint['name']}: {self.bounds(constraint['binding']['constraint'])}"

    def lifetime(self, name):
        return self.elided if self.elided and name in (None, "'_") else name

    def arrow(self, inputs, output):
        return f"({', '.join(map(self.type, inputs))})" + (f" -> {self.type(output)}" if output else "")

    def type(self, written):
        match written:
            case {"resolved_path": path}:
                return self.path(path)
            case {"generic": "Self"}:
                return self.this
            case {"generic": name} | {"primitive": name}:
                return name
            case {"tuple": parts}:
                return f"({', '.join(map(self.type, parts))}{',' if len(parts) == 1 else ''})"
            case {"slice": inner}:
                return f"[{self.type(inner)}]"
            case {"array": {"type": inner, "len": length}}:
                return f"[{self.type(inner)}; {length}]"
            case {"borrowed_ref": {"lifetime": name, "is_mutable": is_mutable, "type": inner}}:
                target = self.type(inner)
                target = f"({target})" if " + " in target and target.startswith(("dyn ", "impl ")) else target
                return "&" + " ".join(filter(None, [self.lifetime(name), is_mutable and "mut", target]))
            case {"impl_trait": bounds}:
                return f"impl {self.bounds(bounds)}"
            case {"dyn_trait": {"traits": traits, "lifetime": name}}:
                return "dyn " + " + ".join([*map(self.trait, traits), *filter(None, [name and self.lifetime(name)])])
            case {"function_pointer": {"sig": signature}}:
                return "fn" + self.within().arrow([it for _, it in signature["inputs"]], signature["output"])
            case {"qualified_path": {"name": name, "self_type": inner, "trait": trait}}:
                if trait and trait["path"]:
                    return f"<{self.type(inner)} as {self.path(trait)}>::{name}"
                return f"{self.type(inner)}::{name}"
        raise NotImplementedError(written)

    def trait(self, bound):
        binder = ", ".join(it["name"] for it in bound["generic_params"])
        relaxed = "?" if bound.get("modifier") == "maybe" else ""
        return (f"for<{binder}> " if binder else "") + relaxed + self.path(bound["trait"])

    def bounds(self, bounds):
        def one(bound):
            match bound:
                case {"trait_bound": trait}:
                    return self.trait(trait)
                case {"outlives": name}:
                    return self.lifetime(name)
            return f"use<{', '.join(self.lifetime(*it.values()) for it in bound['use'])}>"

        return " + ".join(map(one, bounds))

    def generics(self, *levels, first=()):
        """The parameters of all these levels, in angle brackets, and their `where` clause."""
        lifetimes, others, clauses = [], [], []
        for parameter in (it for level in levels for it in level["params"]):
            name = parameter["name"]
            match parameter["kind"]:
                case {"lifetime": {"outlives": longer}}:
                    lifetimes.append(name + (f": {' + '.join(longer)}" if longer else ""))
                case {"type": {"is_synthetic": False, "bounds": bounds}}:
                    others.append(name + (f": {self.bounds(bounds)}" if bounds else ""))
                case {"const": {"type": inner}}:
                    others.append(f"const {name}: {self.type(inner)}")
        for clause in (it for level in levels for it in level["where_predicates"]):
            match clause:
                case {"bound_predicate": {"type": inner, "bounds": bounds}}:
                    clauses.append(f"{self.type(inner)}: {self.bounds(bounds)}")
                case {"lifetime_predicate": {"lifetime": name, "outlives": longer}}:
                    clauses.append(f"{name}: {' + '.join(longer)}")
        parameters = [it for it in first if it.startswith("'")] + lifetimes
        parameters += [it for it in first if not it.startswith("'")] + others
        return (f"<{', '.join(parameters)}>" if parameters else ""), (f" where {', '.join(clauses)}" if clauses else "")


def applied(path, generics):
    """The item at `path` with its own parameters as arguments."""
    names = [it["name"] for it in generics["params"]]
    return f"{path}<{', '.join(names)}>" if names else path
