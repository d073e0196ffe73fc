"""The project that `init` starts never passes on a stale or a skipped file."""
import pytest
from samples import changed, snapshot

FALSE = "Goal 1 = 2. Proof. reflexivity. Qed."


@pytest.fixture
def project(work):
    """With no content, which keeps Rocq's work short."""
    work.cocogen("init", ".")
    for folder in ("specs", "theories"):
        for file in (work.folder / folder).iterdir():
            file.unlink()
    work.make = lambda status=0: work.run("make", status=status)
    return work


def test_a_renamed_module_is_gone(project):
    project.write("specs/a.yaml", "module: Old\npreamble: Definition n := 1.\n")
    project.write("theories/Facts.v", "From Gen Require Import Old.\nCheck eq_refl : n = 1.\n")
    project.make()
    project.write("specs/a.yaml", "module: New\npreamble: Definition n := 2.\n")
    assert "theories/Facts.v:1:" in project.make(status=2).stderr
    assert list((project.folder / "generated").glob("Old.*")) == []
    assert not (project.folder / "theories/Facts.vo").exists()


def test_a_removed_theory_is_gone(project):
    base = project.write("theories/deep/Base.v", "Definition n := 1.")
    project.write("theories/Facts.v", "From Project Require Import Base.")
    project.make()
    base.unlink()
    assert "theories/Facts.v:1:" in project.make(status=2).stderr


@pytest.mark.parametrize("name, text", [
    ("theories/sub/Wrong.v", FALSE),
    ("specs/sub/Wrong.v", FALSE),
    ("specs/wrong.json", '{"module": "Wrong", "checks": ["1 = 2"]}'),
    ("specs/my spec; 100%.yaml", "{module: Wrong, checks: [1 = 2]}"),
])
def test_no_file_is_skipped(project, name, text):
    project.write(name, text)
    assert f"{name}:1:" in project.make(status=2).stderr


def test_specs_rocq_files_and_theories_depend_on_each_other(project):
    project.write("theories/One.v", "Definition one := 1.")
    project.write("specs/two.yaml",
                  "module: Two\nrequires: [Project.One]\npreamble: Definition two := S one.\n")
    project.write("theories/a/Three.v", "From Gen Require Import Two. Definition three := S two.")
    project.write("specs/Four.v", "Require Import Project.a.Three. Definition four := S three.")
    project.write("specs/a.yaml", "module: Five\nimports: [Four.v]\nchecks: [S four = 5]\n")
    project.write("theories/Last.v", "From Gen Require Import Five. Compute four.")
    assert project.make().stdout.split() == ["=", "4", ":", "nat"]
    before = snapshot(project.folder)
    project.make()
    assert changed(before, project.folder, (".v", ".vo")) == []
    project.write("theories/One.v", "Definition one := 0.")
    assert "specs/a.yaml:3:" in project.make(status=2).stderr


def test_a_cycle_is_reported_where_it_closes(project):
    project.write("theories/A.v", "From Gen Require B.")
    project.write("specs/B.v", "From Project Require A.")
    assert "theories/A.v:1:18: error: imports form a cycle" in project.make(status=2).stderr


def test_editors_find_the_load_path_under_both_names(project):
    project.make()
    for name in ("_CoqProject", "_RocqProject"):
        assert '-Q "generated" Gen\n' in (project.folder / name).read_text()


def test_prune_spares_the_users_files_and_check_reports_what_it_would_remove(work):
    work.generate(work.write("a.yaml", "module: Old\n"))
    work.write("out/Mine.v", "")
    work.generate(work.write("a.yaml", "module: New\n"))
    assert "Old.v" in work.generate("a.yaml", "--prune", "--check", status=2).stderr
    work.generate("a.yaml", "--prune")
    assert sorted(snapshot(work.out)) == ["Mine.v", "New.v"]


def test_a_folder_as_input_has_its_own_project_file(work):
    work.coqc("-Q", "mine/lib", "My", work.write("mine/lib/Host.v", "Definition n := 1."))
    work.write("mine/specs/_CoqProject", "-Q ../lib My")
    work.write("mine/specs/s.yaml", "module: S\nrequires: [My.Host]\nchecks: [n = 1]\n")
    work.verify("mine/specs")


def test_a_built_project_does_not_hide_the_modules_of_another_run(project):
    project.write("specs/one.yaml", "module: One\npreamble: Definition one := 1.\n")
    project.write("specs/Two.v", """
        From Gen Require Import One.
        CoInductive flow := push { first : nat; rest : flow }.
        CoFixpoint up s := push (S (first s)) (up (rest s)).
        CoFixpoint two := push (S one) (up two).
    """)
    project.write("specs/other.yaml", "module: Other\npreamble: Definition ten := 10.\n")
    project.write("specs/sum.yaml", "module: Sum\nimports: [one.yaml]\nrequires: [Gen.Other]\n")
    project.make()
    before = snapshot(project.folder / "generated")
    project.write("specs/one.yaml", "module: One\npreamble: Definition one := 5.\n")
    assert project.cocogen("eval", "specs/Two.v", "first two").stdout == "6\n"
    assert project.cocogen("eval", "specs/sum.yaml", "one + ten").stdout == "15\n"
    assert project.verify("specs/Two.v", "-q").stderr == ""
    assert snapshot(project.folder / "generated") == before


def test_the_depfile_names_a_library_whose_path_is_long(work):
    folder = "/".join(["a_long_folder_name"] * 12)
    host = work.write(f"{folder}/Host.v", "CoInductive t : Set := c (_ : t).")
    work.coqc("-Q", folder, "My", host)
    work.write("s.yaml", "module: S\nrequires: [My.Host]\npreamble: Notation \"! x\" := (c x) "
                         "(at level 9).\ndefinitions: [{name: s, type: t, body: '! s'}]\n")
    work.generate("s.yaml", "-Q", folder, "My", "--depfile", "s.d")
    assert f"{folder}/Host.vo" in (work.folder / "s.d").read_text().split()
