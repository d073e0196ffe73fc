"""Every style of type verifies with no warning, and users can compute and prove with it."""
import json
import os
import random
import shutil
from pathlib import Path

import pytest

CASES = Path(__file__).parent / "types"

PRINT_RESULTS = """
let rec number = function O -> 0 | S k -> 1 + number k
let rec show = function Nil -> () | Cons (a, l) -> Printf.printf "%d " (number a); show l
let () = show results
"""


@pytest.fixture(scope="module")
def shared(new_workspace):
    """One workspace for all, where a spec that has been verified is not checked again."""
    return new_workspace()


def use(work, spec, client):
    work.verify(CASES / spec)
    done = work.client((CASES / client).read_text())
    assert done.stderr == ""
    return done.stdout


@pytest.mark.parametrize("spec, client", [
    ("declared.yaml", "Principles.v"),
    ("indexed.yaml", "Indices.v"),
])
def test_users_can_prove(shared, spec, client):
    use(shared, spec, client)


def test_native_cofixpoints_compute_and_extract(shared):
    use(shared, "declared.yaml", "Native.v")
    if not shutil.which("ocamlfind"):
        pytest.skip("OCaml is not installed")
    shared.write("main.ml", (shared.folder / "native.ml").read_text() + PRINT_RESULTS)
    shared.run("ocamlfind", "ocamlopt", "-w", "-a", "main.ml", "-o", "main")
    assert shared.run("./main", timeout=60).stdout.split() == ["1002", "5", "1", "12", "4", "1"]


def test_existing_types_rewrite_and_need_no_axiom(shared):
    printed = use(shared, "existing.yaml", "Rewriting.v")
    assert printed.splitlines() == ["Closed under the global context"] * 3


def test_each_equation_has_the_equality_of_its_type(shared):
    shared.verify(CASES / "on_existing.yaml")
    printed = shared.client("""
        From Gen Require Import OnExisting.
        Definition a : trace_bisim rising (emit 0 (emit 0 (emit 5 (renumber rising)))) := rising_eq.
        Definition b : same_list powers (lcons 1 (doubled powers)) := powers_eq.
        Definition c : alike clock (tick 0 (skip clock)) := clock_eq.
        Definition d : never = later (slower never) := never_eq.
        Definition all := (a, b, c, d).
        Print Assumptions all.
    """).stdout
    axioms = [line.split()[0] for line in printed.splitlines()[1:] if not line.startswith(" ")]
    assert axioms == ["delay_ext"]


@pytest.mark.parametrize("spec, module", [
    ("layers.yaml", "Layers"),
    ("flags.yaml", "Flags"),
    ("unusual.yaml", "Unusual"),
    ("nested.yaml", "Nests"),
    ("conditional.yaml", "Conditional"),
    ("spellings.yaml", "Spellings"),
    ("handlers.yaml", "Handlers"),
])
def test_compiles_with_no_warning(work, spec, module):
    work.generate(CASES / spec)
    assert work.coqc(work.out / f"{module}.v").stderr == ""


def test_a_function_that_only_looks_like_a_map_is_not_followed(work):
    work.write("skipping.yaml", """
        module: Skipping
        types:
          - {name: stream, params: [A], constructors: [scons: [shead: A, stail: stream A]]}
          - {name: wide, constructors: [branch: [kids: stream wide]]}
        definitions:
          - name: every_other
            params: [A, B]
            args: [f: A -> B, s: stream A]
            type: stream B
            body: scons (f (shead s)) (every_other f (stail (stail s)))
          - {name: thin, args: [t: wide], type: wide, body: branch (every_other thin (kids t))}
    """)
    assert "thin" in work.generate("skipping.yaml", status=1).stderr


def test_two_setups_of_one_type_work_together(work):
    work.write("base.yaml", """
        module: Base
        preamble: "CoInductive trace (A : Type) := stop | emit (event : A) (later : trace A)."
        postamble: Arguments stop {A}. Arguments emit {A}.
    """)
    for module, name in [("One", "ones"), ("Two", "twos")]:
        work.write(f"{name}.yaml", f"""
            module: {module}
            imports: [base.yaml]
            types:
              - name: trace
                existing: true
                params: [A]
                constructors: [stop: [], emit: [event: A, later: trace A]]
            definitions:
              - {{name: {name}, type: trace nat, body: emit 1 {name}}}
        """)
    work.verify("ones.yaml", "twos.yaml")
    work.client("""
        From Gen Require Import One Two.
        Goal forall n (s t : trace nat), One.trace_upto n s t -> Two.trace_upto n s t.
        Proof. intros n s t H. exact H. Qed.
        Goal Two.trace_bisim (emit 0 ones) (emit 0 (emit 1 ones)).
        Proof. rewrite <- ones_eq. reflexivity. Qed.
    """)


def test_sealed_types_keep_their_principles(work):
    work.verify("--seal", CASES / "layers.yaml")
    work.client("""
        From Gen Require Import Layers.
        Goal forall f g, watch f = watch g -> f = g. Proof. intros f g. exact watch_inj. Qed.
        Fail Definition opened (f : formula monitor) : goal (watch f) = f := eq_refl.
    """)


TRACE = """\
module: Wrong
preamble: |
  CoInductive trace := stop | emit (event : nat) (later : trace).
  CoInductive pair := both {{ first : pair; second : pair }}.
  Definition always_equal (s t : trace) := True.
types:
  - name: {name}
    existing: true
    {extra}
    constructors:
      {constructors}
"""
STOP_AND_EMIT = "[stop: [], emit: [event: nat, later: trace]]"


@pytest.mark.parametrize("name, extra, constructors, line, message", [
    ("trace", "", "[stop: [], emit: [event: bool, later: trace]]", 11, "bool"),
    ("trace", "", "[stop: [], emitt: [event: nat, later: trace]]", 11, "emitt"),
    ("trace", "", "[stop: [], emit: [event: nat, later: trace], halt: []]", 11, "halt"),
    ("pair", "", "[both: [second: pair, first: pair]]", 7, "do not match"),
    ("pair", "", "[both: [first: pair, last: pair]]", 11, "last"),
    ("trace", "equality: always_equal", STOP_AND_EMIT, 9, "equality_lemma"),
    ("trace", "extensionality: plus_n_O", STOP_AND_EMIT, 9, "Rocq"),
])
def test_a_misdescribed_type_fails_at_its_place(work, name, extra, constructors, line, message):
    spec = work.write("wrong.yaml", TRACE.format(name=name, extra=extra, constructors=constructors))
    errors = work.verify(spec.name, status=3).stderr
    assert f"wrong.yaml:{line}:" in errors and message in errors


def test_a_missing_constructor_is_reported(work):
    work.write("short.yaml", """
        module: Short
        preamble: "CoInductive light := red | amber (next : light) | green (next : light)."
        types:
          - name: light
            existing: true
            constructors: [red: [], green: [next: light]]
    """)
    errors = work.verify("short.yaml", status=3).stderr
    assert "short.yaml:4:11" in errors and "do not cover" in errors


def random_field(chance, names, depth, formers):
    if depth == 0 or chance.random() < 0.3:
        return chance.choice(["nat", "A", *(f"{name} A" for name in names * 2)])
    parts = [f"({random_field(chance, names, depth - 1, formers)})" for _ in range(2)]
    return chance.choice(formers).format(*parts)


def random_group(chance, stem, existing):
    """One or two mutual types, and their declaration if they are existing."""
    names = [f"{stem}_{member}" for member in range(chance.choice([1, 1, 2]))]
    formers = ["{} * {}", "{} + {}", "option {}", "bool -> {}"] + ([] if existing else ["list {}"])
    types, declarations = [], []
    for name, following in zip(names, names[1:] + names[:1]):
        constructors = {
            f"{name}_c{c}": {f"{name}_f{c}{f}": random_field(chance, names, 3, formers)
                             for f in range(chance.randrange(3))}
            for c in range(chance.randint(2 if existing else 1, 3))}
        chance.choice(list(constructors.values()))[f"{name}_next"] = f"{following} A"
        types.append({"name": name, "params": ["A"], "existing": existing, "constructors": [
            {c: [{f: t} for f, t in fields.items()]} for c, fields in constructors.items()]})
        declarations.append(f"{name} (A : Type) : Type := " + " | ".join(
            c + "".join(f" ({f} : {t})" for f, t in fields.items())
            for c, fields in constructors.items()))
    return types, f"CoInductive {' with '.join(declarations)}.\n" if existing else ""


@pytest.mark.parametrize("seed", range(int(os.environ.get("TYPE_SEEDS", "1"))))
def test_random_types_verify(work, seed):
    chance = random.Random(seed)
    groups = [random_group(chance, f"t{index}", index % 2 == 1) for index in range(4)]
    spec = {"module": "Random", "preamble": "".join(text for _, text in groups),
            "types": [member for types, _ in groups for member in types]}
    work.generate(work.write("random.json", json.dumps(spec)))
    assert work.coqc(work.out / "Random.v").stderr == ""
