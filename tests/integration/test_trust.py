"""The independent checker agrees with the manual about what the proofs rest on."""
import re

import pytest


@pytest.fixture(scope="module")
def summary(new_workspace, root, program):
    """The sections of coqchk's report on the library and the examples."""
    work = new_workspace()
    folders = {"CHP": root / "coq-lib", "Gen": program.parent / "examples",
               "Examples": root / "examples"}
    arguments = []
    for name, folder in folders.items():
        arguments += ["-Q", folder, name]
        arguments += [".".join([name, *source.relative_to(folder).with_suffix("").parts])
                      for source in sorted(folder.rglob("*.v"))
                      if source.parent.name != "paper_style"]
    done = work.run("coqchk", "-silent", "-o", "-bytecode-compiler", "yes", *arguments,
                    timeout=1800)
    sections = re.findall(r"^\* ([^:]+):(.*?)(?=^\*|\Z)", done.stdout + done.stderr, re.M | re.S)
    return {title: text.split() for title, text in sections}


def test_the_axioms_are_those_in_the_manual(summary, root):
    section = (root / "docs/trust.md").read_text().split("## Axioms")[1].split("\n## ")[0]
    documented = re.findall(r"^\| `(\w+)` \|", section, re.M)
    # coqchk also lists the fields that sealing hides. It has checked the module behind them.
    sealed = {name for source in (root / "examples").rglob("*.v")
              for name in re.findall(r"^Module (\w+) : \w+ := \w+\.", source.read_text(), re.M)}
    paths = [name.split(".") for name in summary["Axioms"]]
    assert {path[-1] for path in paths if path[-2] not in sealed} == set(documented)


def test_no_check_is_switched_off(summary):
    relying = {title: names for title, names in summary.items()
               if re.search("relying|assumed", title)}
    assert len(relying) >= 3
    assert relying == dict.fromkeys(relying, ["<none>"])
