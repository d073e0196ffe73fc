"""Prints the figures of docs/performance.md, each a ratio of medians, and the target of each."""
import argparse
import re
import shutil
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Iterator, Optional

import combinators
import families
import nesting
import relations
import rocq_files
import shapes
from families import EXAMPLES, write_spec
from floor import read_spec
from measure import Bench, Command, Cost, Failure, Trial, run

HERE = Path(__file__).resolve().parent
# These use keys that plain Rocq has no counterpart of, so they have no floor.
WITHOUT_FLOOR = r"\b(domain|assume|hypotheses|indices|functors|inductive|context):"
# From the first statement about productivity to the end of the proof that `cfixpoint` asks for.
CERTIFICATE = rb"\(\* The obligation of .*?\(\* The solution"
PAPERS_EXAMPLES = ("basic/streams", "basic/intro", "basic/fib", "basic/lang", "basic/trees",
                   "basic/bfs", "paper/pingpong", "paper/roundrobin", "paper/zip_list")
NESTING = 1000
ELEMENTS = 10_000
# Enough for a sequence with no arithmetic to outgrow OCaml's minor heap many times.
MANY_ELEMENTS = 1_000_000
# Growth is the ratio of two short times, whose noise this allows for.
GROWTH_TOLERANCE = 1.25


@dataclass(frozen=True)
class Line:
    measure: str
    measured: float
    against: Optional[float]  # If there is none, the target is for the measure itself.
    unit: str
    target: float
    at_least: bool = False

    def cells(self) -> list[str]:
        """One for each of the columns."""
        value, comparison = self.measured, ["", ""]
        if self.against is not None:
            value /= self.against
            comparison = [f"{figure(self.against)} {self.unit}", figure(value)]
        met = value >= self.target if self.at_least else value <= self.target
        return [self.measure, f"{figure(self.measured)} {self.unit}", *comparison,
                f"{'≥' if self.at_least else '≤'} {self.target:g}", "yes" if met else "no"]


Row = Callable[[Bench], Iterator[Line]]


def figure(value: float) -> str:
    return f"{value:.3g}" if value < 100 else f"{value:.0f}"


def corpus_specs() -> list[Path]:
    return [path for folder in ("basic", "paper", "literature")
            for path in sorted((EXAMPLES / folder).glob("*.*ml"))
            if not re.search(WITHOUT_FLOOR, path.read_text())]


def corpus(bench: Bench) -> Iterator[Line]:
    """The check time and the generation time."""
    costs = []
    for spec in corpus_specs():
        costs.append(bench.medians(
            bench.checking(spec), bench.checking_floor(spec), bench.generating(spec)))
        print(f"{spec.name}: check, floor, generate:",
              *(figure(cost.seconds) for cost in costs[-1]), file=sys.stderr)
    check, floor, generate = (sum(cost.seconds for cost in column) for column in zip(*costs))
    yield Line(f"Check time of {len(costs)} examples, against the floor", check, floor, "s", 2)
    yield Line("`generate` on them, against checking them", generate, check, "s", 0.05)


def growth(measure: str, large: Cost, small: Cost) -> Iterator[Line]:
    yield Line(measure.format("time"), large.seconds, small.seconds, "s", 12)
    yield Line(measure.format("memory"), large.megabytes, small.megabytes, "MB", 12)


def many(bench: Bench) -> Iterator[Line]:
    specs = [write_spec(families.many, size, bench.folder) for size in (200, 20)]
    large, small, floor = bench.medians(*map(bench.checking, specs), bench.checking_floor(specs[0]))
    yield Line("Check time of `many 200`, against the floor", large.seconds, floor.seconds, "s", 6)
    yield from growth("Check {}, `many 200` against `many 20`", large, small)


def mutual(bench: Bench) -> Iterator[Line]:
    specs = [write_spec(families.mutual, size, bench.folder) for size in (100, 10)]
    yield from growth("Check {}, `mutual 100` against `mutual 10`",
                      *bench.medians(*map(bench.checking, specs)))


def wide(bench: Bench) -> Iterator[Line]:
    module = bench.generate(write_spec(families.wide, 20, bench.folder))
    baseline = bench.folder / "Relations.v"
    baseline.write_text(relations.wide_proof(20))
    by_nia, ours = bench.medians(bench.sentences(baseline, rb"Goal .*Qed"),
                                 bench.sentences(module, CERTIFICATE))
    yield Line("Proving `wide 20` productive by `nia`, against our certificate", by_nia.seconds,
               ours.seconds, "s", 40, at_least=True)


def paper_style(bench: Bench) -> Iterator[Line]:
    specs = [EXAMPLES / f"{name}.yaml" for name in PAPERS_EXAMPLES]
    styles = ("paper", "default")
    for style in styles:
        run([bench.cocogen, "verify", *specs, "-o", style, "--style", style], bench.folder)
    costs = {}
    for spec in specs:
        module = f"{read_spec(spec)['module']}.v"
        trials = [bench.trial(bench.coqc(Path(style, module), style)) for style in styles]
        costs[spec.name] = [cost.seconds for cost in bench.medians(*trials)]
        print(f"{spec.name}: paper, default:", *map(figure, costs[spec.name]), file=sys.stderr)
    paper, default = map(sum, zip(*costs.values()))
    yield Line(f"Check time of {len(specs)} examples in the paper's style, against the default",
               paper, default, "s", 2)
    worst = max(costs, key=lambda name: costs[name][0] / costs[name][1])
    yield Line(f"The worst of them, `{worst}`", costs[worst][0], costs[worst][1], "s", 2)


def coauto(bench: Bench) -> Iterator[Line]:
    trials = []
    for size in (20, 4):
        source = bench.folder / f"Recurrence{size}.v"
        source.write_text(combinators.recurrence(size))
        trials.append(bench.sentences(source, rb"Goal .*Qed"))
    large, small = bench.medians(*trials)
    yield Line("`coauto` on the sum of the 20 elements before, against that of 4", large.seconds,
               small.seconds, "s", 10)


def shared(bench: Bench) -> Iterator[Line]:
    sizes = []
    for size in (40, 4):
        spec = write_spec(families.shared, size, bench.folder)
        bench.checking(spec)()
        sizes.append(bench.generate(spec).stat().st_size / 1000)
    yield Line("Output of `shared 40`, which checks, against `shared 4`", sizes[0], sizes[1],
               "kB", 12)


def generate(bench: Bench) -> Iterator[Line]:
    specs = [write_spec(families.many, size, bench.folder) for size in (2000, 200)]
    large, small = bench.medians(*map(bench.generating, specs))
    yield from growth("`generate` {}, `many 2000` against `many 200`", large, small)
    yield Line("`generate` memory for `many 2000`", large.megabytes, None, "MB", 150)


def asking(bench: Bench) -> Iterator[Line]:
    for name in ("standard_streams", "stdlib_zipwith", "stdpp_streams", "extlib_monad"):
        spec = HERE.parent / "integration" / "asked" / f"{name}.yaml"
        asked, checked = bench.medians(bench.generating(spec), bench.checking(spec))
        yield Line(f"`generate` on `{name}`, which asks Rocq, against checking it", asked.seconds,
                   checked.seconds, "s", 1.5)


def rocq_file(bench: Bench) -> Iterator[Line]:
    generating, compiling = rocq_files.samples(bench)
    yield Line("`generate` on Rocq files, against compiling its output", generating, compiling,
               "s", 1.5)
    generating, compiling = rocq_files.plain(bench)
    yield Line("The same on one with no corecursion, where it runs no Rocq", generating, compiling,
               "s", 0.1)


def shape_row(shape: shapes.Shape, size: int) -> Row:
    def row(bench: Bench) -> Iterator[Line]:
        specs = [shapes.write_spec(shape, each, bench.folder) for each in (size, size // 2)]
        large, small = bench.medians(*map(bench.checking, specs))
        kilobytes = [bench.generate(spec).stat().st_size / 1000 for spec in specs]
        name, half = f"`{shape.__name__} {size}`", f"`{shape.__name__} {size // 2}`"
        yield Line(f"Check time of {name}", large.seconds, None, "s", 30)
        yield Line("Its memory", large.megabytes, None, "MB", 2048)
        yield Line(f"Its time, against {half}", large.seconds, small.seconds, "s", 4.5)
        yield Line(f"Its output, against {half}", kilobytes[0], kilobytes[1], "kB", 4.5)
    return row


def evaluate(bench: Bench) -> Iterator[Line]:
    spec, unchecked = HERE / "nested_streams.yaml", bench.folder / "NestedFloor.v"
    for stream in ("loop", "catalan"):
        term = f"Str_nth 100 {stream}"
        unchecked.write_text((HERE / unchecked.name).read_text() + f"Eval vm_compute in {term}.\n")
        ours: Command = [bench.cocogen, "eval", spec, term]
        by_floor: Command = ["coqc", "-q", unchecked]
        if run(ours, bench.folder)[1].strip() not in run(by_floor, bench.folder)[1].split():
            raise Failure(f"eval and the floor disagree on {term}")
        whole, verifying, floor = bench.medians(
            bench.trial(ours), bench.trial([bench.cocogen, "eval", spec, "tt"]),
            bench.trial(by_floor))
        yield Line(f"`eval` of element 100 of `{stream}`, beyond verifying, against the floor",
                   max(whole.seconds - verifying.seconds, 0), floor.seconds, "s", 3)


def compute(bench: Bench) -> Iterator[Line]:
    spec = HERE / "sequences.yaml"
    bench.checking(spec)()
    numbers = [0, 1]
    while len(numbers) < 200:
        numbers.append(numbers[-2] + numbers[-1])
    client = bench.folder / "Compute.v"
    client.write_text("From Gen Require Import Sequences.\n"
                      "Definition numbers := Eval vm_compute in take 200 fib.\n"
                      f"Goal last numbers 0%N = {numbers[-1]}%N. Proof. reflexivity. Qed.\n")
    ours, floor = bench.medians(bench.sentences(client, rb"Definition numbers [^\n]*"),
                                bench.checking_floor(spec))
    yield Line("`vm_compute` of 200 Fibonacci numbers, against the floor", ours.seconds,
               floor.seconds, "s", 3)


def nested(bench: Bench) -> Iterator[Line]:
    for family, through in ((nesting.copies, "a list"), (nesting.binds, "an inductive layer")):
        trials = []
        for size in (NESTING, NESTING // 2):
            spec, test = family(size)
            run([bench.cocogen, "verify", spec, "-o", "gen"], bench.folder)
            client = bench.folder / f"Nested{size}.v"
            client.write_text(f"From Gen Require Import {read_spec(spec)['module']}.\n"
                              f"Definition holds := Eval vm_compute in {test}.\n"
                              "Goal holds = true. Proof. reflexivity. Qed.\n")
            trials.append(bench.sentences(client, rb"Definition holds [^\n]*"))
        deep, half = bench.medians(*trials)
        yield Line(f"`vm_compute` under {NESTING} nested calls through {through}, against half "
                   "as many", deep.seconds, half.seconds, "s", 4)


def extract_sequences(bench: Bench) -> None:
    run([bench.cocogen, "verify", HERE / "sequences.yaml", "-o", "lazy", "--lazy-extraction"],
        bench.folder)
    for name in ("Extract.v", "timing.ml", "Timing.hs"):
        shutil.copy(HERE / name, bench.folder)
    run(bench.coqc(Path("Extract.v"), "lazy"), bench.folder)


def walks(bench: Bench, language: str, sequence: str, count: int = ELEMENTS,
          more: int = 1) -> tuple[Line, Line]:
    """The time and the growth, by `timing`. A walk of milliseconds needs `more` runs."""
    digests: dict[int, str] = {}

    def walking(side: str, length: int) -> Trial:
        def trial() -> Cost:
            command = ["./timing", side, sequence, str(length)]
            seconds, digest = run(command, bench.folder)[1].split()
            if digests.setdefault(length, digest) != digest:
                raise Failure(f"the two programs disagree on {sequence}")
            return Cost(float(seconds))
        return trial

    trials = [walking(side, length)
              for length in (count, count // 2) for side in ("extracted", "direct")]
    ours, direct, ours_half, direct_half = (
        1000 * cost.seconds for cost in bench.medians(*trials, more=more))
    return (Line(f"{count:,} elements of `{sequence}` extracted to {language}, against direct code",
                 ours, direct, "ms", 1.5),
            Line("Its growth from half that length, against that code's", ours / ours_half,
                 direct / direct_half, "×", GROWTH_TOLERANCE))


def extract(bench: Bench) -> Iterator[Line]:
    extract_sequences(bench)
    run("ocamlfind ocamlopt -w -a extracted.mli extracted.ml timing.ml -o timing".split(),
        bench.folder)
    yield from walks(bench, "OCaml", "fib")
    yield from walks(bench, "OCaml", "hamming", more=10)
    # At this length, growth would show only whether the walk fits in the minor heap.
    yield walks(bench, "OCaml", "thue_morse", more=50)[0]
    yield from walks(bench, "OCaml", "thue_morse", MANY_ELEMENTS, more=5)


def haskell(bench: Bench) -> Iterator[Line]:
    extract_sequences(bench)
    run("ghc -O -w Timing.hs -o timing".split(), bench.folder)
    yield from walks(bench, "Haskell", "fib")
    yield from walks(bench, "Haskell", "hamming", more=10)


ROWS: dict[str, Row] = {
    row.__name__: row
    for row in (corpus, many, mutual, wide, shared, generate, compute, evaluate, extract, haskell)}
ROWS |= {"coauto": coauto, "paper_style": paper_style, "asking": asking, "rocq_file": rocq_file}
ROWS |= {"nested": nested}
ROWS |= {shape.__name__: shape_row(shape, size) for shape, size in shapes.SIZES.items()}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cocogen", type=Path, default=HERE.parents[1] / "build/cocogen")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--no-targets", action="store_true", help="the table as the manual has it")
    parser.add_argument("rows", nargs="*", help=f"any of: {', '.join(ROWS)} (default: all)")
    options = parser.parse_args()
    if options.repeats < 1 or not set(options.rows) <= ROWS.keys():
        parser.error(f"give at least one repeat, and rows from: {', '.join(ROWS)}")

    def show(cells: list[str]) -> None:
        print("|", " | ".join(cells[:-2] if options.no_targets else cells), "|", flush=True)

    show(["Measure", "Measured", "Against", "Ratio", "Target", "Met"])
    show(["---", "--:", "--:", "--:", "--:", "---"])
    status = 0
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(options.cocogen.resolve(), Path(folder), options.repeats)
        for name in options.rows or ROWS:
            try:
                for line in ROWS[name](bench):
                    show(line.cells())
            except Failure as failure:
                show([f"`{name}` could not be measured", "", "", "", "", "no"])
                print(failure, file=sys.stderr)
                status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
