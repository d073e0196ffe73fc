"""`--style paper`: the Impl module as section 7.1 of the paper writes it."""
import re
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
SPECS = [EXAMPLES / "basic" / f"{name}.yaml" for name in ("intro", "fib", "lang", "bfs")] + [
    EXAMPLES / "paper" / f"{name}.yaml" for name in ("pingpong", "roundrobin", "zip_list")]
FORMS = Path(__file__).parent / "paper_style"
PAPER = ("--style", "paper")
PAPERS_AXIOMS = {"bisim_eq", "functional_extensionality_dep", "classic"}


@pytest.fixture(scope="module")
def listing(new_workspace):
    """The paper's examples, verified in its style."""
    work = new_workspace()
    work.messages = work.verify(*SPECS, *PAPER, "-q").stderr
    return work


def part(text, opening, name):
    found = re.search(rf"^{opening} {name}\.$.*?^End {name}\.$", text, re.M | re.S)
    assert found
    return found.group(0)


def test_the_papers_examples_need_no_default_certificate(listing):
    assert listing.messages == ""
    for module in listing.out.glob("*.v"):
        text = re.sub(r":\s+coauto\.", ".", module.read_text())  # The database of a hint.
        assert not re.search(r"Knot\.|CoFixpoint|\b(co|e)?auto[.;]", text), module.name


def test_the_module_type_is_the_default_one(listing, work):
    work.generate(*SPECS)
    for module in work.out.glob("*.v"):
        name = f"{module.stem}Type"
        assert part(module.read_text(), "Module Type", name) == \
            part((listing.out / module.name).read_text(), "Module Type", name)


def test_growing_reads_like_the_listing(listing):
    text = " ".join((listing.out / "Intro.v").read_text().split())
    assert ("Definition growing'form : streamC nat --> streamC nat := "
            "sconsC ∘ (cconst 0 ⊗ smapC S).") in text
    assert ("Program Definition growing : stream nat := "
            "cfixpoint (start := growing'seed) growing'form _. Next Obligation. "
            "refine (productive_within (productive_compose (productive_pair productive_const "
            "(pruned (smapC_productive _))) (pruned sconsC_productive)) _);") in text


@pytest.mark.parametrize("module, operator", [
    ("Fib", "cfixpoint "), ("PingPong", "cfixpoint_rounds "), ("Bfs", "cfixpoint2 ")])
def test_each_case_has_its_own_theorem(listing, module, operator):
    text = (listing.out / f"{module}.v").read_text()
    assert set(re.findall(r"cfixpoint\w* (?=\(start := [^()]*\)\s+(?:\d|\(?uniform|\w+'form _\.))",
                          text)) == {operator}


def test_it_rests_on_the_papers_axioms(listing):
    printed = listing.client("""
        From Gen Require Import Fib Bfs PingPong RoundRobin ZipList.
        Definition all := (fib_unique, @bfs_productive, pong_unique, balanced_eq, tribonacci_fix).
        Print Assumptions all.
        """).stdout
    listed = re.findall(r"^(?!Axioms:|Fetching opaque)([^\s:]+)", printed, re.M)
    assert {name.split(".")[-1] for name in listed} == PAPERS_AXIOMS


def test_the_two_styles_give_the_same_fib(work):
    """Both are on one stream type, whose module is in the paper's style."""
    source = (EXAMPLES / "basic" / "fib.yaml").read_text()
    source = source.replace("streams.yaml", str(EXAMPLES / "basic" / "streams.yaml"))
    work.verify(work.write("paper.yaml", source.replace("module: Fib", "module: Paper")), *PAPER)
    work.cocogen("generate", work.write("plain.yaml", source), "-o", "default")
    (work.folder / "default" / "Fib.v").rename(work.out / "Fib.v")
    work.coqc(work.out / "Fib.v")
    work.client("""
        From Gen Require Paper Fib.
        Theorem same : Paper.Paper.fib = Fib.Fib.fib.
        Proof. exact (Fib.Fib.fib_unique _ Paper.Paper.fib_eq). Qed.
        """)


def test_a_new_stream_by_coauto_from_generated_functions(listing):
    listing.client((EXAMPLES / "paper_style" / "Mersenne.v").read_text())


def test_coauto_works_on_a_sealed_module(work):
    work.verify(EXAMPLES / "basic" / "streams.yaml", *PAPER, "--seal")
    work.client("""
        Require Import CHP.Coco.
        From Gen Require Import StreamBase.
        Program Definition powers : stream nat :=
          cfixpoint (sconsC ∘ (cconst 1 ⊗ zipC Nat.add ∘ (cid ⊗ smapC S))) _.
        Next Obligation. coauto. Qed.
        Goal powers = scons 1 (zip Nat.add powers (smap S powers)).
        Proof. coauto. Qed.
        Goal productive (uniform_Z 1) (sconsC ∘ (cconst 1 ⊗ stailC)).
        Proof. Fail coauto. Abort.
        Goal productive (uniform_Z 0) (stream_fold ∘ @stream_unfold nat).
        Proof. coauto. Qed.
        Fail Check eq_refl : shead (from 0) = 0.
        """)


@pytest.mark.parametrize("spec", ["forms.yaml", "names.yaml"])
def test_other_forms_need_no_default_certificate(work, spec):
    assert work.verify(FORMS / spec, *PAPER, "-q").stderr == ""


def test_what_the_paper_does_not_cover_keeps_its_certificate_and_gets_hints(work):
    messages = work.verify(FORMS / "beyond.yaml", *PAPER, "-q").stderr
    assert re.findall(r"`(\w+)` keeps the default certificate", messages) == ["comap", "swapped"]
    work.client("""
        Require Import CHP.Coco.
        From Gen Require Import Beyond.
        Goal productive (uniform_Z 1) (coconsC ∘ (cconst 0 ⊗ comapC S)).
        Proof. coauto. Qed.
        Goal productive (uniform_Z 0) (colist_fold ∘ @colist_unfold nat).
        Proof. coauto. Qed.
        Goal productive (uniform_Z 1) (cfst ∘ @swappedC nat).
        Proof. coauto. Qed.
        Goal productive (uniform_Z 1) (csnd ∘ @swappedC nat).
        Proof. Fail coauto. Abort.
        """)


def test_explain_prints_the_point_free_form(work):
    printed = work.cocogen("explain", EXAMPLES / "basic" / "fib.yaml", *PAPER).stdout
    assert ("point-free form: "
            "sconsC ∘ (cconst 0 ⊗ sconsC ∘ (cconst 1 ⊗ zipC Nat.add ∘ (cid ⊗ stailC)))") in printed


@pytest.mark.parametrize("demand, status", [("level + 1", 0), ("level", 3)])
def test_a_spec_builds_on_a_productivity_in_the_papers_sense(work, demand, status):
    spec = (FORMS / "by_hand.yaml").read_text().replace("level + 1", demand)
    spec = spec.replace("../../../examples", str(EXAMPLES))
    done = work.verify(work.write("by_hand.yaml", spec), status=status)
    assert ("does not prove the demand" in done.stderr) == (status != 0)
