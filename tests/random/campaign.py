#!/usr/bin/python3
"""Tries cocogen on seeded random specs, and prints counts and faults.

Whatever the engine accepts, Rocq must verify. What Rocq computes of it must be what a lazy
evaluator computes. And of simple stream constants, the engine must accept exactly those that a
simulation finds productive.
"""
from __future__ import annotations

import argparse
import json
import shutil
import subprocess
import sys
import tempfile
import textwrap
from collections import Counter
from dataclasses import dataclass, field, replace
from pathlib import Path
from random import Random

from builtin import see
from environments import hostile_preamble
from gallina import CODATA, COLIST, JOB, STREAM, Call, Definition, If, Term, Type, call, heads
from general import GroupGenerator, sample
from lazy import Evaluator, OutOfFuel
from levels import is_productive, stream_constants
from loops import HELPERS, LoopGenerator
from thunks import Stuck

HERE = Path(__file__).resolve().parent
GROUPS_PER_BATCH = 30
SIMULATED_SHARE = 0.3
SECONDS_PER_FILE = 300
# Rocq is strict and counts in unary, so it is only asked for what is cheap here.
CHEAP_FUEL, ALL_FUEL, LARGEST_NUMBER = 1500, 200_000, 500

# Rocq has no corecursor for the prelude's other types, which nest through lists.
EXISTING_TYPES = """\
  CoInductive stream (A : Type) := scons { shead : A; stail : stream A }.
  Arguments scons {A}. Arguments shead {A}. Arguments stail {A}.
  CoInductive colist := conil | cocons (first : nat) (rest : colist).
  CoInductive tree := branch { weight : nat; below : forest }
  with forest := grow { leftmost : tree; others : forest }.
  CoInductive job := ret (result : nat) | emit (signal : nat) (resume : bool -> job).
  Set Primitive Projections.
  CoInductive trie := fork { entry : nat; under : bool -> trie }.
  Unset Primitive Projections.
"""


def with_existing_types(prelude: str) -> str:
    for name in ("stream", "colist", "tree", "forest", "trie", "job"):
        prelude = prelude.replace(f"- name: {name}\n", f"- name: {name}\n    existing: true\n")
    return prelude.replace("\ntypes:", f"\n{EXISTING_TYPES}types:")


@dataclass
class Case:
    """A group of definitions, with the earlier cases that it calls."""

    group: list[Definition]
    needs: list[Case]
    checks: list[str] = field(default_factory=list)

    def definitions(self) -> list[Definition]:
        needed = [each for case in self.needs for each in case.definitions()]
        return list({each.name: each for each in needed + self.group}.values())


def is_general(definition: Definition) -> bool:
    """Whether general.py can call it with any arguments that it makes."""
    return definition.result != JOB


def helpers_of(group: list[Definition]) -> list[Case]:
    named = {head for each in group for head in heads(each.body)} - {each.name for each in group}
    return [Case([each], helpers_of([each])) for each in HELPERS if each.name in named]


def is_refined(explained: str, case: Case) -> bool:
    rule = explained.split(f"{case.group[0].name}: accepted")[-1].splitlines()[1:2]
    return any(word in "".join(rule) for word in ("unfolded", "finer", "size of", "hypotheses"))


def observations(random: Random, term: Term, of: Type) -> list[tuple[Term, Type]]:
    """Terms of codata types that together look at the parts of `term`."""
    if of in CODATA:
        return [(term, of)]
    if of.name == "*":
        return [(call("fst", term), of.args[0]), (call("snd", term), of.args[1])]
    assert isinstance(term, Call)
    return [(call(term.head, *term.args, sample(random, of.args[0])), of.args[1])]


def expected_prefix(case: Case, term: Term, of: Type) -> str:
    """A check of as many layers as are cheap. Raises an error if the evaluator finds none."""
    for depth in range(8 if of in (STREAM, COLIST) else 3, 0, -1):
        evaluator = Evaluator(case.definitions(), CHEAP_FUEL if depth > 1 else ALL_FUEL)
        try:
            numbers = see(depth, evaluator.value(term, {}))
        except (OutOfFuel, RecursionError):
            continue
        if depth == 1 or max(numbers, default=0) <= LARGEST_NUMBER:
            return f"see_{of.name} {depth} {term} = [{'; '.join(map(str, numbers))}]"
    raise Stuck


class Campaign:
    def __init__(self, program: Path, folder: Path, with_rocq: bool = True,
                 existing: bool = False, preamble: str = "") -> None:
        self.program = program
        self.folder = folder
        self.with_rocq = with_rocq
        self.preamble = preamble
        self.counts: Counter[str] = Counter()
        self.faults: list[str] = []
        folder.mkdir(parents=True, exist_ok=True)
        prelude = (HERE / "prelude.yaml").read_text()
        prelude = with_existing_types(prelude) if existing else prelude
        hostile = textwrap.indent(preamble, "  ")
        (folder / "prelude.yaml").write_text(prelude.replace("\ntypes:", f"\n{hostile}\ntypes:"))

    def write(self, module: str, cases: list[Case]) -> Path:
        definitions = {each.name: each.entry() for case in cases for each in case.definitions()}
        spec = {"module": module, "imports": ["prelude.yaml"], "preamble": self.preamble,
                "definitions": list(definitions.values()),
                "checks": [check for case in cases for check in case.checks]}
        path = self.folder / f"{module}.json"
        path.write_text(json.dumps(spec, indent=1) + "\n")
        return path

    def cocogen(self, command: str, cases: list[Case]) -> subprocess.CompletedProcess[str]:
        options = ["-o", str(self.folder / "out"), "--time-limit", str(SECONDS_PER_FILE)]
        spec = self.write("Random", cases)
        return subprocess.run([self.program, command, spec, *options * (command == "verify")],
                              capture_output=True, text=True, timeout=3 * SECONDS_PER_FILE)

    def fault(self, case: Case, text: str) -> None:
        path = self.write(f"Fault_{case.group[0].name}", [case])
        self.faults.append(f"{path}: {text.strip()[:1500]}")

    def has_true_measure(self, case: Case) -> bool:
        """The engine leaves a measure to Rocq, so the calls where it stays must need none."""
        definition = case.group[0]
        if definition.recursion != "measure":
            return True
        assert isinstance(definition.body, If)
        base = replace(definition, body=definition.body.yes, recursion="")
        return self.cocogen("explain", [Case([base], case.needs)]).returncode != 1

    def judge(self, random: Random, case: Case, productive: bool | None) -> bool:
        """Asks the engine for its verdict, and adds checks to a case that it accepts."""
        size = len(case.group)
        self.counts["definitions"] += size
        done = self.cocogen("explain", [case])
        if done.returncode not in (0, 1):
            self.fault(case, f"exit {done.returncode}: {done.stderr}")
            return False
        accepted = done.returncode == 0
        self.counts["accepted on a closer look"] += size * accepted * is_refined(done.stdout, case)
        self.counts["accepted" if accepted else "refused"] += size
        if productive is not None:
            self.counts["simulated"] += size
            self.counts["simulated and productive"] += size * productive
            if productive != accepted:
                self.fault(case, f"the simulation says productive={productive}. {done.stderr}")
        try:
            for definition in case.group if accepted else []:
                term = call(definition.name, *(sample(random, of) for _, of in definition.args))
                case.checks += [expected_prefix(case, *part)
                                for part in observations(random, term, definition.result)]
        except Stuck:
            self.fault(case, "accepted, but the lazy evaluator gets no value")
            return False
        return accepted

    def verify(self, cases: list[Case]) -> None:
        """Verifies the cases in one file, and halves it to find those that fail."""
        done = self.cocogen("verify", cases)
        if done.returncode == 0:
            self.counts["verified"] += sum(len(case.group) for case in cases)
            self.counts["prefixes compared"] += sum(len(case.checks) for case in cases)
        elif len(cases) == 1:
            self.fault(cases[0], done.stderr)
        else:
            self.verify(cases[:len(cases) // 2])
            self.verify(cases[len(cases) // 2:])

    def batch(self, seed: int, groups: int = GROUPS_PER_BATCH, loops: float = 0) -> None:
        """`loops` is the share of the groups that come from loops.py."""
        accepted: list[Case] = []
        for number in range(groups):
            random, name = Random(f"{seed} {number}"), f"d{seed}_{number}"
            productive = None
            if Random(name).random() < loops:
                group = LoopGenerator(random, name).group()
            elif random.random() < SIMULATED_SHARE:
                group = stream_constants(random, name)
                productive = is_productive(group)
            else:
                earlier = [each for case in accepted for each in case.group if is_general(each)]
                group = GroupGenerator(random, earlier).group(name)
            named = {head for definition in group for head in heads(definition.body)}
            case = Case(group, [old for old in accepted if any(d.name in named for d in old.group)])
            case.needs += helpers_of(group)
            if self.has_true_measure(case) and self.judge(random, case, productive):
                accepted.append(case)
        if accepted and self.with_rocq:
            self.verify(accepted)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path, default=HERE.parents[1] / "build" / "cocogen")
    parser.add_argument("--definitions", type=int, default=1000, help="how many to try at least")
    parser.add_argument("--seed", type=int, default=0, help="of the first batch")
    parser.add_argument("--folder", type=Path, help="where to keep the specs that show faults")
    parser.add_argument("--no-rocq", action="store_true", help="only ask for verdicts")
    parser.add_argument("--existing", action="store_true", help="use existing types where possible")
    parser.add_argument("--loops", type=float, default=0.5, metavar="SHARE",
                        help="the share of loops that the plain count may refuse")
    parser.add_argument("--hostile", type=int, default=0, metavar="N",
                        help="set N of the environments, which the seed picks")
    options = parser.parse_args()
    folder = options.folder or Path(tempfile.mkdtemp(prefix="cocogen-random-"))
    campaign = Campaign(options.program.resolve(), folder, not options.no_rocq, options.existing,
                        hostile_preamble(Random(options.seed), options.hostile))
    seed = options.seed
    while campaign.counts["definitions"] < options.definitions:
        reported = len(campaign.faults)
        campaign.batch(seed, loops=options.loops)
        for fault in campaign.faults[reported:]:
            print(fault, end="\n\n")
        print(f"seed {seed}: {dict(campaign.counts)}, {len(campaign.faults)} faults", flush=True)
        seed += 1
    if not campaign.faults and not options.folder:
        shutil.rmtree(folder)
    return 1 if campaign.faults else 0


if __name__ == "__main__":
    sys.exit(main())
