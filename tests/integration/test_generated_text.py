"""What a generated file looks like, and that it means the same in any environment."""
import os
import re
from pathlib import Path

import pytest

HERE = Path(__file__).parent
ENVIRONMENTS = sorted((HERE / "environments").glob("*.yaml"))


@pytest.mark.parametrize("module", ["Doubling", "Ticks"])
def test_a_small_module_is_as_expected(work, module):
    """`make refresh-messages` rewrites the expected modules."""
    work.generate(HERE / "expected" / f"{module}.yaml")
    text = (work.out / f"{module}.v").read_text()
    expected = HERE / "expected" / f"{module}.v.expected"
    if os.environ.get("REFRESH_MESSAGES"):
        expected.write_text(text)
    assert text == expected.read_text()


def test_lines_fit_100_columns_and_end_in_no_space(root, program):
    own = {line.strip() for spec in root.glob("examples/**/*.yaml")
           for line in spec.read_text().splitlines()}
    modules = list((program.parent / "examples").glob("*.v"))
    assert len(modules) > 30
    for module in modules:
        for line in module.read_text().splitlines():
            assert line == line.rstrip(), module
            assert len(line) <= 100 or line.strip() in own, f"{module}: {line}"


@pytest.mark.parametrize("spec", ENVIRONMENTS, ids=lambda path: path.stem)
def test_a_spec_verifies_in_its_environment(work, spec):
    work.verify(spec)


def test_a_module_named_as_a_library_file_hides_nothing(work):
    work.verify(work.write("rule.yaml", """
        module: Solution
        types:
          - {name: s, constructors: [c: [h: nat, t: s]]}
        definitions:
          - {name: unique, type: s, body: c 0 unique}
          - {name: solution, type: s, body: c 1 solution}
        """))


def test_a_statement_reads_as_the_user_wrote_it(work):
    work.generate(HERE / "expected" / "Doubling.yaml")
    text = re.sub(r"\s+", " ", (work.out / "Doubling.v").read_text())
    assert "smap g x = scons (g (shead x)) (smap g (stail x))." in text
