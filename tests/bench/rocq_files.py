"""What `generate` costs on Rocq files."""
import shutil
from pathlib import Path

from measure import Bench, Cost, Failure, run

SAMPLES = Path(__file__).resolve().parents[1] / "integration/rocq_files"
LEMMAS = 2000


def generating_and_compiling(bench: Bench, source: Path) -> list[Cost]:
    copy = Path(shutil.copy(source, bench.folder))  # Away from any project file.
    run([bench.cocogen, "generate", copy, "-o", "gen"], bench.folder)
    return bench.medians(bench.generating(copy), bench.trial(bench.coqc(Path("gen") / copy.name)))


def samples(bench: Bench) -> list[float]:
    costs = [generating_and_compiling(bench, source) for source in sorted(SAMPLES.glob("*.v"))]
    return [sum(cost.seconds for cost in column) for column in zip(*costs)]


def plain(bench: Bench) -> list[float]:
    """Fails if Rocq is started at all."""
    source = bench.folder / "plain/Plain.v"
    source.parent.mkdir()
    source.write_text("".join(f"Lemma same{i} n : {i % 9} + n = {i % 9} + n. Proof. auto. Qed.\n"
                              for i in range(LEMMAS)))
    try:
        run([bench.cocogen, "generate", source, "-o", "gen", "--rocq", "/absent"], bench.folder)
    except Failure as failure:
        raise Failure("a file with no corecursive definition needed Rocq") from failure
    return [cost.seconds for cost in generating_and_compiling(bench, source)]
