"""Fixtures that run the built program and Rocq, as a user would."""
import os
import resource
import shlex
import shutil
import subprocess
import textwrap
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = Path(os.environ.get("COCOGEN", ROOT / "build" / "cocogen")).resolve()
COQC = ["coqc"] if shutil.which("coqc") else ["rocq", "compile"]
MEMORY_LIMIT = 8 << 30


class Workspace:
    """An empty folder in which to write specs, generate them into `out`, and use the result."""

    def __init__(self, folder, flags):
        self.folder = folder
        self.out = folder / "out"
        self.flags = flags

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"))
        return path

    def run(self, *command, status=0, env=None, timeout=600, **options):
        """Runs any command. Its exit code must be `status`, unless that is None."""
        # An inner make must not take the options and the job slots of the one that runs the tests.
        environment = {name: value for name, value in os.environ.items()
                       if name not in ("MAKEFLAGS", "MAKELEVEL", "MFLAGS", "COCOGEN")}
        options.setdefault("cwd", self.folder)
        done = subprocess.run([str(word) for word in command], capture_output=True, text=True,
                              env={**environment, **(env or {})}, timeout=timeout, **options)
        assert status in (None, done.returncode), f"{done.returncode}: {done.stdout}{done.stderr}"
        return done

    def cocogen(self, *arguments, **options):
        return self.run(PROGRAM, *arguments, **options)

    def generate(self, *arguments, **options):
        return self.cocogen("generate", *arguments, "-o", "out", **options)

    def verify(self, *arguments, **options):
        return self.cocogen("verify", *arguments, "-o", "out", **options)

    def coqc(self, *arguments, **options):
        """Runs Rocq with the library and with `out` as Gen."""
        self.out.mkdir(exist_ok=True)
        return self.run(*COQC, "-q", *self.flags, "-Q", self.out, "Gen", *arguments, **options,
                        preexec_fn=limit_memory)

    def client(self, text, **options):
        """Compiles a Rocq file that uses the verified modules."""
        return self.coqc(self.write("Client.v", text), **options)

    def use_examples(self):
        """Makes `client` load the examples that `make` has verified."""
        self.out = PROGRAM.parent / "examples"


def limit_memory():
    soft, hard = resource.getrlimit(resource.RLIMIT_DATA)
    if soft == resource.RLIM_INFINITY:
        resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_LIMIT, hard))


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def program():
    return PROGRAM


@pytest.fixture(scope="session")
def new_workspace(tmp_path_factory):
    """Makes workspaces, for fixtures that outlive a test."""
    flags = shlex.split(subprocess.check_output([PROGRAM, "flags"], text=True))
    return lambda: Workspace(tmp_path_factory.mktemp("work"), flags)


@pytest.fixture
def work(new_workspace):
    return new_workspace()
