"""Checks docs/paper.md against the library: its names exist, and rest on the axioms they should."""
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGE = (ROOT / "docs" / "paper.md").read_text()
ROW = re.compile(r"^\|[^|]*\| `([\w/]+)\.v` \|([^|]*)\|", re.M)
NAME = re.compile(r"`(\w+(?:\.\w\w+)*)`")
PATH = re.compile(r"`([\w/]+(?:\.v|/))`")
CHOICE = {"constructive_indefinite_description", "constructive_definite_description",
          "dependent_unique_choice", "relational_choice"}


def module_of(file):
    return f"CHP.{file.replace('/', '.')}" if "/" in file else f"Examples.library.{file}"


def run(work, sentences):
    modules = sorted({module_of(file) for file, _ in ROW.findall(PAGE)})
    client = work.write("Client.v", "\n".join([f"Require {' '.join(modules)}.", *sentences]))
    return work.coqc("-Q", ROOT / "examples", "Examples", client).stdout


def missing(work, page):
    """A name in a table must be in its row's file. Any other may be anywhere."""
    names = [f"{module_of(file)}.{name}" for file, cell in ROW.findall(page)
             for name in NAME.findall(cell)]
    printed = run(work, [f"Locate {name}." for name in names + NAME.findall(page)])
    return re.findall(r"No object of (?:basename|suffix)\s+(\S+)", printed)


def axioms(work, names):
    printed = run(work, [f"Print Assumptions {name}." for name in names])
    listed = re.findall(r"^(?!Axioms:|Closed under|Fetching opaque)([^\s:]+)", printed, re.M)
    return {name.split(".")[-1] for name in listed}


def test_every_name_exists(work):
    assert len(ROW.findall(PAGE)) == len(re.findall(r"^\|(?!-| Paper)", PAGE, re.M))
    assert missing(work, PAGE) == []


def test_a_wrong_name_or_file_is_noticed(work):
    page = "| Levels | `Level/Level.v` | `each`, `equpto` | Unlike `no_such_lemma`. |\n"
    assert missing(work, page) == ["CHP.Level.Level.equpto", "no_such_lemma"]


def test_every_file_exists():
    folders = [ROOT, ROOT / "coq-lib", ROOT / "examples" / "library"]
    assert [path for path in PATH.findall(PAGE)
            if not any((folder / path).exists() for folder in folders)] == []


def test_axioms_enter_last(work):
    assert axioms(work, [
        "Productive.cfixpoint_agree", "Productive.cfixpoint_unique_agree",
        "Productive.cfixpoint2_agree", "Productive.cfixpoint_indexed_agree",
        "Uniform.productive_uniformly", "FirstOrder.productive_compose",
        "FirstOrder.productive_uncurry", "SecondOrder.pi_coproduct"]) == set()


@pytest.mark.parametrize("names, choice", [
    (["Growing.StreamGrowingImpl.growing_fix", "PingPong.pingpong_fix", "Bfs.bfs_productive",
      "Covector.append_productive", "Rates.distribute_productive", "StreamFunctor.fan_map_fix"],
     set()),
    (["SemiAccessible.semi_well_founded_fixed_point"], {"constructive_indefinite_description"}),
], ids=["computing", "semi-accessible"])
def test_only_semi_accessibility_rests_on_choice(work, names, choice):
    used = axioms(work, names)
    assert used & CHOICE == choice
    assert used - CHOICE <= {"bisim_eq", "functional_extensionality_dep", "classic"}
