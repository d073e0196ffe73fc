"""A generated module leaves the user's file as it was, and lives beside other libraries."""
import re

import pytest
from samples import BASE, user_of_base

STATE = """
    Redirect "{0}-options" Print Options.
    Redirect "{0}-scopes" Print Scopes.
    Redirect "{0}-terms" Print Grammar constr.
    Redirect "{0}-tactics" Print Grammar tactic.
    Redirect "{0}-hints" Print HintDb core.
    Redirect "{0}-instances" Print HintDb typeclass_instances.
    Redirect "{0}-coercions" Print Coercions.
    Redirect "{0}-structures" Print Canonical Projections.
"""
# What these do by being loaded is the standard library's own affair.
STANDARD = """
    From Coq Require List PeanoNat Lia Morphisms Setoid FunctionalExtensionality Extraction.
"""
# The name of a scope that stays empty, and the table that only our own tactics consult.
INERT = re.compile(r"Scope chp_scope\nNo delimiting key\n\n|\S+ <- Registry\.key \( \S+ \)")
USE = """
    Goal shead (stail nats) = 1.
    Proof. rewrite nats_eq. vm_compute. reflexivity. Qed.
"""


@pytest.fixture(scope="module")
def verified(new_workspace):
    work = new_workspace()
    work.write("base.yaml", BASE)
    work.verify(work.write("nats.yaml", user_of_base()))
    return work


def test_an_import_changes_no_flag_notation_hint_or_coercion(verified):
    verified.client(STANDARD + STATE.format("before") + "From Gen Require Import Nats.\n"
                    + STATE.format("after"))
    aspects = re.findall(r"\{0\}-(\w+)", STATE)

    def state(when):
        texts = {aspect: (verified.folder / f"{when}-{aspect}.out").read_text()
                 for aspect in aspects}
        return {aspect: INERT.sub("", text).split() for aspect, text in texts.items()}

    assert state("after") == state("before")


def test_an_import_brings_no_name_of_the_library(verified, root):
    declaration = re.compile(r"^(?:Definition|Record|Lemma|Theorem|CoInductive) (\w+)", re.M)
    names = {name for source in (root / "coq-lib").rglob("*.v")
             for name in declaration.findall(source.read_text())}
    assert "cfixpoint" in names
    printed = verified.client("From Gen Require Import Nats.\n"
                              + "".join(f"Locate {name}.\n" for name in sorted(names))).stdout
    entries = re.split(r"\n(?! )", printed)
    library = [entry for entry in entries if re.match(r"\w+\s+CHP\.", entry)]
    assert library and [entry for entry in library if "shorter" not in entry] == []


@pytest.mark.parametrize("library", ["stdpp.prelude", "Coq.ssr.ssreflect, Coq.ssr.ssrbool"])
def test_specs_and_their_users_may_load_other_libraries(work, library):
    work.write("base.yaml", BASE + f"    requires: [{library}]\n")
    assert work.verify(work.write("nats.yaml", user_of_base()), "-q").stderr == ""
    assert work.client("From Gen Require Import Nats.\n" + USE).stderr == ""


@pytest.mark.parametrize("library", ["stdpp.prelude", "Coq.ssr.ssreflect"])
def test_the_order_of_imports_does_not_matter(verified, library):
    imports = [f"Require Import {library}.\n", "From Gen Require Import Nats.\n"]
    assert verified.client("".join(imports) + USE).stderr == ""
    assert verified.client("".join(reversed(imports)) + USE).stderr == ""
