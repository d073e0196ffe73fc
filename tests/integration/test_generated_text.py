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


def test_a_name_of_the_prelude_is_qualified_only_where_something_hides_it(work):
    work.write("base.yaml", """
        module: Base
        requires: [Coq.Arith.Arith, Coq.Bool.Bool, Coq.micromega.Lia, Coq.Lists.List,
                   Coq.NArith.NArith, Coq.Arith.PeanoNat, Coq.Lists.Streams, Coq.ZArith.ZArith]
        preamble: Definition conj := 1.
        types:
          - {name: s, constructors: [tt: [h: nat, t: s]]}
        """)
    work.verify(work.write("user.yaml", """
        module: User
        imports: [base.yaml]
        definitions:
          - {name: f, args: [I: nat, x: s], type: s, body: let S := h x in tt S (f I (t x))}
          - {name: g, type: s, body: tt conj (tt 0 (f 1 (t g)))}
        checks: [h (t (t g)) = 0]
        """))
    text = (work.out / "User.v").read_text()
    assert "(level : nat)" in text
    names = set(re.findall(r"[\w.]*\w", text))
    assert {"Logic.conj", "Logic.I", "Datatypes.S", "Datatypes.tt"} <= names


SIZED = """
    module: Sized
    requires: [Coq.Lists.List]
    preamble: Export ListNotations.
    types:
      - {name: s, constructors: [c: [h: nat, t: s]]}
    definitions:
      - name: take
        args: [n: nat, x: s]
        type: list nat
        struct: n
        body: |
          match n with O => [] | S k => h x :: take k (t x) end
      - name: pairs
        args: [n: nat, x: s]
        type: list nat
        struct: n
        body: |
          match n with S (S k) => h (t x) :: pairs k (t (t x)) | _ => [] end
      - name: dot
        args: [l: list nat, x: s]
        type: nat
        struct: l
        body: |
          match l with [] => 0 | a :: r => a * h x + dot r (t x) end
      - name: twice
        args: [n: nat, x: s]
        type: list nat
        body: |
          match n with O => [] | S k => match n with O => [] | S j => take (j + 1) x end end
    """


def test_demands_that_depend_on_one_size_do_not_load_lia(work):
    work.verify(work.write("sized.yaml", SIZED))
    assert "micromega" not in work.client("From Gen Require Sized. Print Libraries.").stdout
