"""`init`, and the manual's recipes for other build systems, taken from its text."""
import os
import re
import shutil

import pytest
from samples import BASE, changed, listing, snapshot, user_of_base

FACTS = """
    From Gen Require Import Nats.
    Goal shead (stail nats) = 1. Proof. vm_compute. reflexivity. Qed.
"""
EXTRA = "    postamble: Definition extra := 1.\n"


def build_and_change_an_import(work, *command, **options):
    work.run(*command, **options)
    before = snapshot(work.folder)
    work.run(*command, **options)
    assert changed(before, work.folder, (".v", ".vo")) == []
    work.write("specs/base.yaml", BASE + EXTRA)
    work.run(*command, **options)
    assert set(changed(before, work.folder, ".vo")) == {"Base.vo", "Facts.vo", "Nats.vo"}
    work.write("specs/base.yaml", BASE + EXTRA.replace("1", "absent"))
    for _ in range(2):
        failed = work.run(*command, **options, status=None).stderr
        assert re.search(r"specs/base.yaml:\d+:\d+: error: Rocq: The reference absent", failed)
    work.write("specs/base.yaml", BASE.replace("(smap g (stail s))", "(smap g (stail (stail s)))"))
    assert "not shown productive" in work.run(*command, **options, status=None).stderr


@pytest.fixture
def project(work, program, root):
    work.write("specs/base.yaml", BASE)
    work.write("specs/nats.yaml", user_of_base())
    work.write("theories/Facts.v", FACTS)
    path = work.cocogen("flags", "--path").stdout.strip()
    work.env = {"PATH": f"{program.parent}:{os.environ['PATH']}", "COQPATH": path}
    work.copy_listing = lambda name: work.write(name, listing(root / "docs/integration.md", name))
    return work


def test_init_makes_a_project_that_verifies(work):
    work.cocogen("init", "my project")
    folder = work.folder / "my project"
    assert "Warning" not in work.run("make", "-j2", cwd=folder).stderr
    assert (folder / "theories/FibFacts.vo").exists()
    before = snapshot(folder)
    work.run("make", cwd=folder)
    assert changed(before, folder, (".v", ".vo")) == []
    spec = folder / "specs/fib.yaml"
    spec.write_text(spec.read_text().replace("Rocq's", "The"))
    work.run("make", cwd=folder)
    assert changed(before, folder, ".vo") == ["Fib.vo", "FibFacts.vo"]


def test_init_overwrites_nothing(work):
    work.write("Makefile", "mine:\n")
    assert "Makefile" in work.cocogen("init", ".", status=2).stderr
    assert list(snapshot(work.folder)) == ["Makefile"]


def test_the_coq_makefile_recipe(project):
    project.copy_listing("_CoqProject")
    project.copy_listing("CoqMakefile.local")
    (project.folder / "generated").mkdir()
    del project.env["COQPATH"]
    project.run("coq_makefile", "-f", "_CoqProject", "-o", "CoqMakefile", env=project.env)
    # The checker must find the library, but need not check it again.
    for goal in (["all"], ["validate", "COQCHKFLAGS=-silent -admit Gen.Nats"]):
        done = project.run("make", "-j2", "-f", "CoqMakefile", *goal, env=project.env)
        assert "Warning" not in done.stdout + done.stderr
    build_and_change_an_import(project, "make", "-j2", "-f", "CoqMakefile", env=project.env)


def test_the_dune_recipe(project):
    for name in ("dune-project", "generated/dune", "theories/dune"):
        project.copy_listing(name)
    build_and_change_an_import(project, "dune", "build", "--root", ".", env=project.env)


def test_committed_files_need_only_the_library(project, root):
    project.generate("specs/nats.yaml")
    shutil.rmtree(project.folder / "specs")
    project.run("make", "-C", root, "install-library", f"USER_CONTRIB={project.folder}/contrib")
    for source in ("out/Base.v", "out/Nats.v", "theories/Facts.v"):
        project.run("coqc", "-Q", "out", "Gen", source, env={"COQPATH": "contrib"})
    assert (project.folder / "theories/Facts.vo").exists()
    # The library may be installed for Rocq and beside the program at once, as opam leaves it.
    assert project.client(FACTS, env={"COQPATH": "contrib"}).stderr == ""
