"""Runs the program, Rocq and extracted code, and measures their processor time and peak memory."""
import os
import re
import shlex
import statistics
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Sequence, Union

import floor

Command = Sequence[Union[str, Path]]

SECONDS_ALLOWED = 900
BYTES_ALLOWED = 12 << 30
TIMED_SENTENCE = re.compile(r"Chars (\d+) - .*?secs \(([\d.]+)u,([\d.]+)s\)", re.S)


class Failure(Exception):
    pass


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float = 0.0


def run(command: Command, folder: Path) -> tuple[Cost, str]:
    # GNU time stands between, since a child of this process would inherit its peak memory.
    with tempfile.TemporaryFile("w+") as output, tempfile.NamedTemporaryFile("r") as peak:
        limits = ["prlimit", f"--cpu={SECONDS_ALLOWED}", f"--data={BYTES_ALLOWED}"]
        child = subprocess.Popen([*limits, "time", "-f%M", "-o", peak.name, *map(str, command)],
                                 cwd=folder, stdout=output, stderr=output)
        _, child.returncode, usage = os.wait4(child.pid, 0)
        output.seek(0)
        text = output.read()
        if child.returncode != 0:
            raise Failure(f"{Path(command[0]).name} failed: {' '.join(text.split())[-300:]}")
        return Cost(usage.ru_utime + usage.ru_stime, int(peak.read()) / 1024), text


Trial = Callable[[], Cost]


class Bench:
    """Each method that gives a trial has done the preparation, which is not measured."""

    def __init__(self, cocogen: Path, folder: Path, repeats: int) -> None:
        self.cocogen = cocogen
        self.folder = folder
        self.repeats = repeats
        self.library = shlex.split(run([cocogen, "flags"], folder)[1])
        self.unchecked: set[Path] = set()
        for name in ("gen", "floor"):
            (folder / name).mkdir()

    def medians(self, *trials: Trial, more: int = 1) -> list[Cost]:
        """The trials take turns, so that a change in the machine's load falls on all alike."""
        rounds = [[trial() for trial in trials] for _ in range(more * self.repeats)]
        return [Cost(statistics.median(cost.seconds for cost in costs),
                     statistics.median(cost.megabytes for cost in costs)) for costs in zip(*rounds)]

    def trial(self, command: Command) -> Trial:
        return lambda: run(command, self.folder)[0]

    def coqc(self, source: Path, generated: str = "gen") -> Command:
        return ["coqc", "-q", *self.library, "-Q", generated, "Gen", source]

    def generate(self, spec: Path) -> Path:
        """Its imports are compiled, and it is not."""
        if floor.imports(spec):
            run([self.cocogen, "verify", *floor.imports(spec), "-o", "gen"], self.folder)
        run([self.cocogen, "generate", spec, "-o", "gen"], self.folder)
        return self.folder / "gen" / f"{floor.read_spec(spec)['module']}.v"

    def generating(self, spec: Path) -> Trial:
        def trial() -> Cost:
            with tempfile.TemporaryDirectory(dir=self.folder) as fresh:
                return run([self.cocogen, "generate", spec, "-o", fresh], self.folder)[0]
        return trial

    def checking(self, spec: Path) -> Trial:
        return self.trial(self.coqc(self.generate(spec)))

    def checking_floor(self, spec: Path) -> Trial:
        for imported in floor.imports(spec):
            if imported not in self.unchecked:
                self.checking_floor(imported)()
                self.unchecked.add(imported)
        source = self.folder / "floor" / f"{floor.read_spec(spec)['module']}.v"
        source.write_text(floor.unchecked_module(spec))
        return self.trial(["coqc", "-q", "-Q", "floor", "Floor", source])

    def sentences(self, source: Path, pattern: bytes) -> Trial:
        """The time, as Rocq reports it, of the part of a file that the pattern matches."""
        part = re.search(pattern, source.read_bytes(), re.S)
        if part is None:
            raise Failure(f"{source.name} has no part to measure")
        offsets = range(*part.span())

        def trial() -> Cost:
            timed = TIMED_SENTENCE.findall(run([*self.coqc(source), "-time"], self.folder)[1])
            return Cost(sum(float(user) + float(system) for begin, user, system in timed
                            if int(begin) in offsets))
        return trial
