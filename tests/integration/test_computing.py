"""Values compute, and what cannot compute says so."""
import re

import pytest

from conftest import ROOT

SPECS = ROOT / "tests" / "integration" / "computing"
FILTER = ROOT / "examples" / "paper" / "filter.yaml"
# None of these takes a second. A run that is stuck or exponential would never end.
PATIENCE = ("--time-limit", "120")


@pytest.fixture(scope="module")
def shared(new_workspace):
    return new_workspace()


@pytest.mark.parametrize("path", sorted(SPECS.glob("*.yaml")), ids=lambda path: path.stem)
def test_checks_compute_through_events_lists_and_layers(shared, path):
    shared.verify(path, *PATIENCE)
    assert not any("bypass_check" in module.read_text() for module in shared.out.glob("*.v"))


@pytest.mark.parametrize("path, term, value", [
    (SPECS / "events.yaml", "(first nest, Nat.even 6000)", "(7, true)"),
    (ROOT / "tests" / "bench" / "nested_streams.yaml",
     "(Str_nth 10 catalan, Str_nth 100 loop, Str_nth 20 fib)", f"(16796, {2 ** 100}, 6765)"),
], ids=["events", "nested streams"])
def test_eval_prints_the_value_and_nothing_else(work, path, term, value):
    assert work.cocogen("eval", path, term, *PATIENCE).stdout == value + "\n"


def test_a_check_that_needs_an_unbounded_search_fails_with_the_reason(work):
    work.write("spec.yaml", f"""
        module: Spec
        imports: ["{FILTER}"]
        checks: ["take 2 (sfilter Nat.even (from 1)) = [2; 4]"]
    """)
    assert re.search(r"`until`\s+with\s+no\s+`bound`", work.verify("spec.yaml", status=3).stderr)


def stream_function(work, body):
    return work.write("spec.yaml", "module: Spec\nimports: [stream]\ndefinitions:\n"
                      f"  - {{name: f, args: [x: Stream nat], type: Stream nat, body: {body}}}\n")


@pytest.mark.parametrize("body, demand", [
    ("Cons (hd x) (" * 64 + "f (tl x)" + ")" * 64, r"\(n \+ 63\)( /)? 64"),
    ("Cons (hd x) (" * 300 + "f (tl x)" + ")" * 300, r"\(n \+ 299\)( /)? 300"),
    ("Cons (hd x) (f (drop 200 x))", r"200 \* n\)? - 199"),
], ids=["1/64", "1/300", "200"])
def test_a_high_rate_is_found_exactly(work, body, demand):
    explained = work.cocogen("explain", stream_function(work, body)).stdout
    reading = explained.split("on a closer look, f reads x")[1]
    assert re.search(demand, reading.splitlines()[0])
