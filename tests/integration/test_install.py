"""Builds a fresh clone once, installs it in each way, deletes it, and uses what was installed."""
import os
import re
import shlex
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest
from samples import changed, snapshot

NOT_SOURCES = shutil.ignore_patterns(".git", "build", "build-*", "*.vo*", "*.glob", "__pycache__")
EXAMPLES = "EXAMPLE_SPECS=examples/basic/fib.yaml examples/basic/lang.yaml"


def clone(work, root):
    """Of the working tree, so that what is not yet committed is tested too."""
    origin = work.folder / "origin"
    shutil.copytree(root, origin, ignore=NOT_SOURCES)
    for proof in (origin / "examples").rglob("*.v"):  # Only two of the examples are built.
        proof.unlink()
    identity = ["-c", "user.name=test", "-c", "user.email=test@localhost"]
    for command in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "Sources"]):
        work.run("git", *command, cwd=origin)
    work.run("git", "clone", "-q", origin.as_uri(), "checkout")
    shutil.rmtree(origin)
    return work.folder / "checkout"


@pytest.fixture(scope="module")
def built(new_workspace, root):
    work = new_workspace()
    checkout = clone(work, root)

    def make(*goals):
        before = snapshot(checkout)
        work.run("make", f"-j{os.cpu_count()}", EXAMPLES, *goals, cwd=checkout, timeout=3000)
        return changed(before, checkout, "")

    seen = SimpleNamespace(folder=work.folder)
    seen.first = make("BUILD_TYPE=None")
    seen.second = make()
    seen.untracked = work.run("git", "status", "--porcelain", cwd=checkout).stdout
    with open(checkout / "examples/basic/fib.yaml", "a") as spec:
        spec.write("postamble: Definition extra := 1.\n")
    seen.after_a_change = make()
    make("install", "package", f"PREFIX={work.folder}/first place")
    [package] = checkout.glob("build/*.deb")
    seen.depends = work.run("dpkg-deb", "--field", package, "Depends").stdout
    work.run("dpkg-deb", "--extract", package, "unpacked")
    shutil.rmtree(checkout)
    (work.folder / "first place").rename(work.folder / "moved é place")
    return seen


def test_a_clone_builds_and_a_second_make_does_nothing(built):
    assert {"cocogen", "Version.vo", "Fib.vo", "Lang.vo"} <= set(built.first)
    assert built.second == []
    assert built.untracked == ""


def test_only_what_depends_on_a_spec_is_redone(built):
    assert [name for name in built.after_a_change if name.endswith((".v", ".vo", ".o"))] == [
        "Fib.v", "Fib.vo"]


@pytest.mark.parametrize("prefix", ["moved é place", "unpacked/usr"])
def test_the_installed_program_works_from_any_folder(built, work, prefix):
    link = work.folder / "cocogen"
    link.symlink_to(built.folder / prefix / "bin/cocogen")
    library = Path(shlex.split(work.run(link, "flags").stdout)[1])
    assert library == built.folder / prefix / "lib/cocogen/CHP"
    work.run(link, "init", "project")
    work.run("make", "-C", "project")
    value = work.run(link, "eval", "project/specs/fib.yaml", "take 6 fib").stdout
    assert value == "[0; 1; 1; 2; 3; 5]\n"


def test_the_examples_are_installed_beside_the_manual(built, work):
    documents = built.folder / "unpacked/usr/share/doc/cocogen"
    work.run(built.folder / "unpacked/usr/bin/cocogen", "explain",
             documents / "examples/basic/fib.yaml")
    assert (documents / "docs/tutorial.md").exists()


def test_the_package_depends_on_the_rocq_that_compiled_its_library(built):
    assert "coq (= " in built.depends and "libpugixml" in built.depends


def test_the_opam_file_calls_targets_that_exist(root):
    commands = re.findall(r"\[make (.*)\]", (root / "cocogen.opam").read_text())
    goals = {word for command in commands for word in shlex.split(command)
             if re.fullmatch(r"[a-z][a-z-]*", word)}
    assert "install" in goals
    assert goals <= set(re.findall(r"^([a-z-]+):", (root / "Makefile").read_text(), re.M))
