"""What proofs get from a module, with or without a seal. tests/rocq has more on each tactic."""
from pathlib import Path

import pytest

HERE = Path(__file__).parent / "laws"
IMPORTS = "From Gen Require Import Zoo. From CHP Require Import Coinduction.\n"


@pytest.fixture(scope="module")
def zoo(new_workspace):
    work = new_workspace()
    assert work.verify(HERE / "zoo.yaml", "-q").stderr == ""
    return work


def test_laws_are_proved_with_no_axiom(zoo):
    assert "Closed under the global context" in zoo.client((HERE / "Zoo.v").read_text()).stdout


def test_laws_are_proved_in_a_rocq_file(work):
    work.generate(HERE / "Signals.v")
    assert "Closed under the global context" in work.coqc(work.out / "Signals.v").stdout


def test_a_sealed_module_serves_as_well(work):
    work.verify(HERE / "zoo.yaml", "--seal")
    work.client((HERE / "Zoo.v").read_text())


@pytest.mark.parametrize("goal, tactic, reason", [
    ("forall n, n + 0 = n", "coind IH", "must conclude with an equation on a coinductive type"),
    ("forall f, copies f = f", "peel", "use intros first"),
    ("forall n, n + 0 = n", "intro; peel", "must relate two values of a coinductive type"),
    ("forall f, copies f = f", "intro; peel", "first constructor of (copies f) is not known"),
    ("forall t f, none = some t f", "intros; peel", "different constructors"),
    ("forall n, n + 0 = n", "intro n; cocase n", "n is not of a coinductive type"),
    ("forall s (b : bool), flow_bisim (if b then s else ones) s", "intros; corewrite fib_eq",
     "matches nothing here"),
    ("forall f, f = none -> False", "intros f H; coinversion H", "use cocase first"),
])
def test_a_tactic_that_does_not_apply_says_why(zoo, goal, tactic, reason):
    done = zoo.client(f"{IMPORTS}Goal {goal}. Proof. {tactic}.", status=1)
    assert reason in " ".join(done.stderr.split())


def test_one_may_rewrite_under_a_pair_that_ignores_its_argument(work):
    work.verify(work.write("spec.yaml", """
        module: Ignoring
        imports: [stream]
        definitions:
          - name: f
            args: [x: Stream nat]
            type: Stream nat * Stream nat
            body: (from 2, from 2)
        """))
    assert "Proper" in work.client("From Gen Require Import Ignoring. Check f_proper.").stdout
