"""Load paths from `_RocqProject` and `_CoqProject` files."""
import pytest

SPEC = """
    module: Uses
    requires: [Mine.Seven]
    checks: [seven = 7]
    """


@pytest.fixture(scope="module")
def project(new_workspace):
    work = new_workspace()
    work.write("my theories/Seven.v", "Definition seven := 7.")
    work.coqc("-Q", "my theories", "Mine", "my theories/Seven.v")
    work.write("specs/deep/uses.yaml", SPEC)
    work.write("_CoqProject", """
        # -Q nowhere Mine
        -arg -Q -R . Whole
        -Q "my theories" Mine  -Q not_made_yet Later
        -Q out Other
        """)
    return work


def test_the_nearest_project_gives_load_paths_and_the_output_keeps_its_prefix(project):
    assert project.verify("specs/deep/uses.yaml", "-q").stderr == ""
    assert "Gen.Uses" in (project.out / "Uses.glob").read_text()


def test_another_project_or_none_may_be_named(project):
    project.write("elsewhere/Other", '-R "../my theories" Mine')
    project.cocogen("verify", "specs/deep/uses.yaml", "-o", "a", "--project", "elsewhere/Other")
    lost = project.cocogen("verify", "specs/deep/uses.yaml", "-o", "b", "--no-project", status=3)
    assert "Mine.Seven" in lost.stderr
    missing = project.generate("specs/deep/uses.yaml", "--project", "absent", status=2)
    assert "cannot read the project file `absent`" in missing.stderr


def test_a_rocq_project_wins_over_a_coq_project(project):
    project.write("both/uses.yaml", SPEC)
    project.write("both/_CoqProject", "")
    project.write("both/_RocqProject", '-Q "../my theories" Mine')
    project.cocogen("verify", "both/uses.yaml", "-o", "c")
