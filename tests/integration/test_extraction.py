"""Extracted code runs, needs no axiom realised, and gives the values that Rocq has verified."""
import pytest
import yaml

PRELUDE = """
    From Coq Require Extraction.
    Ltac sides equation :=
      lazymatch equation with ?left = ?right => exact (fun _ : unit => (left, right)) end.
"""
LANGUAGES = {"code.ml": "From Coq Require ExtrOcamlBasic.",
             "Code.hs": "From Coq Require ExtrHaskellBasic. Extraction Language Haskell."}
# A value that goes through events. The example has no check of its own.
ITREES_VALUE = "told 20 (unwind 3) = [3; 2; 1; 2; 4; 8]"


def equations_of(specs):
    """Each spec's module, with its checks."""
    loaded = [yaml.load(path.read_text(), yaml.BaseLoader) for path in specs]
    found = {spec["module"]: spec.get("checks", []) for spec in loaded}
    if "ITrees" in found:
        found["ITrees"].append(ITREES_VALUE)
    return found


def extract(work, equations, file):
    """Extracts both sides of each equation. Gives the equations and their names in the code."""
    listed, lines = [], [PRELUDE, LANGUAGES[file]]
    for module, checks in equations.items():
        lines.append(f"From Gen Require {module}. Section Scope. Import {module}.")
        for check in checks:
            lines.append(f"Definition sides{len(listed)} := ltac:(sides ({check})).")
            listed.append(check)
        lines.append("End Scope.")
    names = [f"sides{i}" for i in range(len(listed))]
    extraction = work.client("\n".join(lines) + f'\nExtraction "{file}" {" ".join(names)}.\n')
    assert "axiom" not in extraction.stderr.replace("logical axiom", "")
    assert "AXIOM TO BE REALIZED" not in (work.folder / file).read_text()
    return listed, names


def failing_in_ocaml(work, equations):
    """The equations whose sides differ once they are extracted."""
    listed, names = extract(work, equations, "code.ml")
    work.write("main.ml", 'let show (a, b) = Printf.printf "%b\\n%!" (a = b)\n'
               + "".join(f"let () = show (Code.{name} ())\n" for name in names))
    work.run(*"ocamlfind ocamlopt -w -a code.mli code.ml main.ml -o main".split())
    answers = work.run("./main", timeout=120).stdout.split()
    return [check for check, answer in zip(listed, answers, strict=True) if answer != "true"]


@pytest.fixture(scope="module")
def specs(root):
    return sorted([*(root / "examples").rglob("*.yaml"), *(root / "specs").glob("*.yaml")])


def test_the_examples_give_their_verified_values(work, specs):
    work.use_examples()
    equations = equations_of(specs)
    equations["Fib"].append("take 3 fib = [0; 1; 2]")
    assert failing_in_ocaml(work, equations) == ["take 3 fib = [0; 1; 2]"]


def test_lazy_extraction_gives_the_same_values(work, specs):
    assert work.verify(*specs, "--lazy-extraction", "-q").stderr == ""
    assert failing_in_ocaml(work, equations_of(specs)) == []


def failing_in_haskell(work, equations):
    """The same through GHC, which derives equality for the data that the sides are made of."""
    listed, names = extract(work, equations, "Code.hs")
    work.write("Main.hs", "import Code\nderiving instance Eq Nat\nmain = do\n"
               + "".join(f"  print (uncurry (==) ({name} ()))\n" for name in names))
    work.run(*"ghc -w -XStandaloneDeriving Main.hs -o main".split())
    answers = work.run("./main", timeout=120).stdout.split()
    return [check for check, answer in zip(listed, answers, strict=True) if answer != "True"]


@pytest.fixture(scope="module")
def far(new_workspace, root):
    work = new_workspace()
    work.write("far.yaml", f"""
        module: Far
        imports: ["{root}/examples/literature/rates.yaml"]
        definitions:
          - name: skip
            args: [n: nat, s: stream bool]
            type: stream bool
            struct: n
            body: match n with O => s | S k => skip k (stail s) end
          - name: optional
            type: option (stream nat)
            body: Some (scons 0 (match optional with Some s => smap S s | None => from 7 end))
          - name: both
            type: stream nat * stream nat
            body: (scons 0 (snd both), smap S (fst both))
    """)
    work.verify("far.yaml", "--lazy-extraction")
    return work


@pytest.mark.parametrize("failing", [failing_in_ocaml, failing_in_haskell])
def test_lazy_extraction_reaches_far_and_handles_constants_that_are_not_lazy(far, failing):
    bits = "; ".join(str(bin(n).count("1") % 2 == 1).lower() for n in range(20000, 20016))
    wrong = "take 2 (fst both) = [0; 0]"
    assert failing(far, {"Far": [
        f"take 16 (skip (200 * 100) thue_morse) = [{bits}]",
        "option_map (take 3) optional = Some [0; 1; 2]",
        "take 3 (snd both) = [1; 2; 3]", wrong]}) == [wrong]


@pytest.mark.parametrize("options", [(), ("--lazy-extraction",)], ids=["plain", "lazy"])
def test_a_result_with_events_may_be_passed_to_a_function_that_ocaml_runs_at_once(
        work, root, options):
    spec = root / "tests" / "integration" / "computing" / "strict_bind.yaml"
    work.verify(spec, *options)
    assert failing_in_ocaml(work, equations_of([spec])) == []


def test_a_definition_that_evaluation_reads_in_vain_is_not_tied(work):
    spec = work.write("spec.yaml", """
        module: Alike
        imports: [stream]
        definitions:
          - {name: s, type: Stream nat, body: if Nat.even (hd s) then Cons 0 (from 1) else Cons 0 s}
        checks:
          - take 3 s = [0; 1; 2]
        """)
    work.verify(spec, "--lazy-extraction")
    assert failing_in_ocaml(work, equations_of([spec])) == []


@pytest.mark.parametrize("body", [
    "match each (fun _ => 3) (f n) with Cons _ _ => Cons n (f (S n)) end",
    "if hd (each (fun _ => true) (f n)) then Cons n (f (S n)) else f n"], ids=["unused", "dropped"])
def test_a_definition_that_ignores_an_element_of_its_own_computes(work, body):
    work.verify(work.write("spec.yaml", f"""
        module: Ignoring
        imports: [stream]
        definitions:
          - name: each
            params: [B]
            args: [g: nat -> B, x: Stream nat]
            type: Stream B
            body: Cons (g (hd x)) (each g (tl x))
          - {{name: f, args: [n: nat], type: Stream nat, body: "{body}"}}
        checks:
          - take 3 (f 4) = [4; 5; 6]
        """))


def test_without_the_option_no_directive_is_loaded(program):
    modules = list((program.parent / "examples").glob("*.v"))
    assert modules
    assert [module.name for module in modules if "Fixpoint.Shared" in module.read_text()] == []
