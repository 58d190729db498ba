"""Random programs that mix equality, overloading, references, selectors, explicit variables and
local data types.

A goal such as "list" steers an expression, and a variable mostly keeps the goal of its first use.
Many programs still have no type. Nothing at the top level calls the program's functions, so running
one ends.
"""

PREAMBLE = """datatype 'a t = L | N of 'a * 'a t  datatype u = U of int -> int  datatype ''k s = Q of ''k
type 'a pair = 'a * 'a  exception E of string  infixr 5 ++  fun x ++ y = N (x, y);
"""
TYPES = ["'a", "'a", "'b", "''a", "''c", "int", "real", "'a list", "'a -> 'b", "'a pair", "'a * int",
         "{a : 'a, b : 'b}", "'b t"]
ATOMS = {
    "number": ["1", "~2", "2.5"],
    "bool": ["true"],
    "list": ["[]", "nil", '["s"]'],
    "function": ["hd", "SOME", "op =", "op +", "op <", "ref", "!", "~", "op ::", "length", "U"],
    "any": ["()", '"s"', '#"c"', "NONE", "L", "[]", "1"],
    "reference": ["ref []"],
    "string": ['"s"'],
    "pair": ["1, []"],
    "record": ["{a = 1, b = []}"],
    "matched": ["raise Div"],
}
# Each `<goal>` is a hole.
FORMS = {
    "number": ["<number> + <number>", "<number> * <number>", "abs <number>", "length <list>",
               "<number> div <number>"],
    "bool": ["<any> = <any>", "<any> = <any>", "<number> < <number>", "<bool> andalso <bool>",
             "null <list>"],
    "list": ["<any> :: <list>", "[<any>, <any>]", "[<any>]", "rev <list>", "map <function> <list>",
             "<list> @ <list>"],
    "function": ["<function> o <function>", "map <function>"],
    "any": ["<any>, <any>", "<any>, <any>", "{a = <any>, b = <any>}", "<any> ++ L", "ref <any>",
            "SOME <any>", "Q <any>", "<any>; <any>", "<reference> := <any>"],
}
GENERIC = ["<function> <any>", "<function> <any>", "<function> <any>", "if <bool> then <same> else <same>",
           "<same> handle E _ => <same>", "raise E <string>", "<same> : <type>", "<any>; <same>",
           "#1 <pair>", "#b <record>", "hd <list>", "! <reference>"]
PATTERNS = [*"%%%%%%%%%%", "(%, %)", "(%, %)", "(% :: %)", "(% : <type>)", "(% : <type>)", "_",
            "(% as (%, _))", "{a = %, b = %}", "{a = %, ...}", "(N (%, %))", "(ref %)", "(SOME %)", "(Q %)"]


class Generator:
    def __init__(self, random):
        self.random, self.count, self.goals = random, 0, {}

    def name(self, letter):
        self.count += 1
        return f"{letter}{self.count}"

    def pattern(self):
        parts = self.random.choice(PATTERNS).replace("<type>", self.random.choice(TYPES)).split("%")
        names = [self.name("x") for _ in parts[1:]]
        return "".join(part + name for part, name in zip(parts, names + [""])), names

    def variable(self, goal, scope):
        is_free = goal == "any" or self.random.random() < 0.1
        fitting = [it for it in scope if is_free or self.goals.get(it, goal) == goal]
        name = self.random.choice(fitting[-3:] + fitting or ATOMS[goal])
        self.goals.update({} if is_free else {name: goal})
        return f"({name})"

    def expression(self, goal, scope, depth):
        choice, chance = self.random.choice, self.random.random()
        if depth <= 0 or chance < 0.15:
            return self.variable(goal, scope) if self.random.random() < 0.75 else f"({choice(ATOMS[goal])})"
        if chance < 0.3:
            declaration, names = self.declaration(scope, depth - 1, False)
            return f"let {declaration} in {self.expression(goal, scope + names, depth - 1)} end"
        goal = choice(list(FORMS)) if goal == "any" else goal
        if chance < 0.37 or (goal == "function" and chance < 0.7):
            pattern, names = self.pattern()
            start = "fn" if goal == "function" else f"case {self.variable('matched', scope)} of"
            return f"({start} {pattern} => {self.expression('any', scope + names, depth - 1)})"
        form = choice(GENERIC if chance < 0.6 else FORMS[goal]).replace("<same>", f"<{goal}>")
        form = form.replace("<type>", choice(TYPES))
        while holes := [hole for hole in ATOMS if f"<{hole}>" in form]:
            hole = holes[0]
            filling = self.expression(hole, scope, depth - 1) if hole in FORMS else self.variable(hole, scope)
            form = form.replace(f"<{hole}>", filling, 1)
        return f"({form})"

    def function(self, name, scope, depth):
        clauses, arity = [], self.random.choice([1, 1, 2])
        for _ in range(self.random.choice([1, 1, 1, 1, 1, 2])):
            patterns = [self.pattern() for _ in range(arity)]
            body = self.expression("any", scope + [it for _, names in patterns for it in names], depth)
            clauses.append(f"{name} {' '.join(text for text, _ in patterns)} = {body}")
        return " | ".join(clauses)

    def declaration(self, scope, depth, is_top_level):
        if self.random.random() < 0.15:
            constructor = self.name("C")
            return f"datatype {self.name('d')} = {constructor}", [constructor]
        if self.random.random() < 0.6:
            names = [self.name("f") for _ in range(self.random.choice([1, 1, 1, 2]))]
            self.goals.update(dict.fromkeys(names, "function"))
            inside = names + scope if self.random.random() < 0.6 else scope
            return "fun " + " and ".join(self.function(name, inside, depth) for name in names), names
        if not is_top_level:
            pattern, names = self.pattern()
            return f"val {pattern} = {self.expression('any', scope, depth)}", names
        name, body = self.name("v"), self.expression("any", scope, depth)
        forms = ["if true then [] else [%]", "fn _ => %", "ref (fn _ => %)", "(fn _ => %, [])"]
        return f"val {name} = " + self.random.choice(forms).replace("%", body), [name]


def program(random):
    generator, scope, text = Generator(random), [], PREAMBLE
    for _ in range(random.choice([1, 1, 2, 2, 3, 4])):
        declaration, names = generator.declaration(scope, random.choice([1, 1, 1, 2, 2, 3]), True)
        shape = random.random()
        if shape < 0.1:
            structure = generator.name("S")
            declaration = f"structure {structure} = struct {declaration} end"
            if shape < 0.05:
                declaration += f" open {structure}"
            else:
                names = [f"{structure}.{name}" for name in names]
        scope += names
        text += declaration + random.choice(["\n", "\n", ";\n"])
    return text
