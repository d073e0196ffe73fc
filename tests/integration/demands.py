"""Reads the verdicts and demands that `explain` prints, and gives a demand's value at a level."""
import math
import re
import zlib

VERDICT = re.compile(r"(\S+): (accepted|refused)\b")
DEMAND = re.compile(r"  (?P<result>\S.*?) reads (?:(?P<extent>all|nothing) of (?P<whole>.+)"
                    r"|(?P<part>.+?) to depth (?P<depth>.+))$")
FIRST_VALUES = re.compile(
    r"(?:(?P<formula>.+), but )?(?P<values>[\d, ]+) for \w+ = (?P<first>\d+)(?: to \d+)?"
    r"(?:, then (?P<rise>\d+) more every (?P<period>\d+) levels)?")
FUNCTIONS = {"div": lambda a, b: a // b if b else 0, "min": min, "max": max,
             "S": lambda a: a + 1, "pred": lambda a: max(a - 1, 0)}
OPERATORS = [{"+": lambda a, b: a + b, "-": lambda a, b: max(a - b, 0)},
             {"*": lambda a, b: a * b, "/": FUNCTIONS["div"]}]


def accepted_demands(explanation):
    """For each accepted definition, a map from "result reads argument" to the depth's text."""
    accepted = {}
    demands = {}
    for line in explanation.splitlines():
        if verdict := VERDICT.match(line):
            demands = {}
            if verdict[2] == "accepted":
                accepted[verdict[1]] = demands
        elif demand := DEMAND.match(line):
            reading = f"{demand['result']} reads {demand['whole'] or demand['part']}"
            demands[reading] = demand["extent"] or demand["depth"]
    return accepted


def depth_at(depth, level, seed):
    """How many layers are read at `level`. The seed picks the values of data arguments."""
    text, _, start = depth.partition(", from level ")
    if text == "nothing" or (start and level < int(start.split()[0])):
        return -1
    if text == "all":
        return math.inf
    if listed := FIRST_VALUES.fullmatch(text):
        values, index = listed["values"].split(", "), max(level - int(listed["first"]), 0)
        if index < len(values):
            return int(values[index])
        if listed["rise"]:
            return depth_at(depth, level - int(listed["period"]), seed) + int(listed["rise"])
        text = listed["formula"]
    tokens = re.findall(r"[\w'.]+|\S", text.replace("Nat.", ""))
    level_name = "level" if "level" in tokens else "n"

    def atom():
        token = tokens.pop(0)
        if token == "(":
            value = infix(0)
            assert tokens.pop(0) == ")", depth
            return value
        if token == level_name:
            return level
        return int(token) if token.isdigit() else zlib.crc32(f"{token} {seed}".encode()) % 7

    def application():
        function = FUNCTIONS.get(tokens[0])
        values = [atom()]
        while tokens and re.match(r"[\w(]", tokens[0]):
            values.append(atom())
        return function(*values[1:]) if function else sum(values)

    def infix(precedence):
        if precedence == len(OPERATORS):
            return application()
        value = infix(precedence + 1)
        while tokens and tokens[0] in OPERATORS[precedence]:
            value = OPERATORS[precedence][tokens.pop(0)](value, infix(precedence + 1))
        return value

    value = infix(0)
    assert not tokens, depth
    return value
