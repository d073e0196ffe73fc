"""Verdicts do not depend on names or seeds, and say what only Rocq can check."""
import json

import pytest


def spec(work, *definitions):
    entries = "".join(f"  - {{{entry}}}\n" for entry in definitions)
    return work.write("spec.yaml", f"module: M\nimports: [stream, delay]\ndefinitions:\n{entries}")


def verdict(work, path, status=0):
    report = json.loads(work.cocogen("explain", path, "--json", status=status).stdout)
    return report["verdicts"][-1], report["output"]


@pytest.mark.parametrize("shift", ["k - 37", "k - 1000", "k / 50", "min 3 (k - 80)"])
def test_a_shift_that_only_large_values_show_is_refused(work, shift):
    path = spec(work, "name: s, args: [k: nat], type: Stream nat, "
                      f"body: Cons 0 (drop ({shift}) (s k))")
    assert not verdict(work, path, status=1)[0]["accepted"]


def test_an_acceptance_under_hypotheses_shows_its_conditions(work):
    path = spec(work, "name: s, args: [k: nat], type: Stream nat, hypotheses: [any: 0 <= k], "
                      "body: Cons 0 (drop k (s k))")
    found, text = verdict(work, path)
    assert [each["message"] for each in found["conditions"]] == [
        "`s` is settled to depth n - 1 + k before `s` is to depth n",
        "the call meets what `s` assumes"]
    assert found["conditions"][0]["location"]["line"] == 4
    assert "s: accepted, if Rocq proves its conditions" in text


def test_a_bounded_shift_has_no_condition(work):
    path = spec(work, "name: s, args: [k: nat], type: Stream nat, "
                      "body: Cons 0 (Cons 1 (drop (Nat.modulo k 2) (s k)))")
    assert verdict(work, path)[0]["conditions"] == []


@pytest.mark.parametrize("seed", ["", ", seed: fun x => x"])
def test_a_seed_does_not_change_a_verdict(work, seed):
    path = spec(work,
                "name: up, type: Stream nat -> Stream nat, "
                f"body: fun x => Cons (S (hd x)) (smap S (up (tl x))){seed}",
                "name: s, type: Stream nat, body: Cons 0 (up s)")
    assert verdict(work, path)[0]["accepted"]


def test_explain_reports_what_generate_does(work):
    path = spec(work, "name: s, type: Stream nat, body: Cons 0 s", "name: s_eq, type: nat, body: 0")
    assert "both need the name `s_eq`" in work.cocogen("explain", path, status=2).stderr


@pytest.mark.parametrize("body", [
    "dbind (if b then later (now 0) else now 0) (fun _ => f b)",
    "dbind (now 0) (fun _ => f b)",
    "dbind (dmap S (now 0)) (fun _ => f b)",
    "dbind (f b) (fun _ => later (now 0))",
    "match b with true => f false | false => f true end"])
def test_unfolding_accepts_no_loop_that_stalls(work, body):
    path = spec(work, f"name: f, args: [b: bool], type: delay nat, body: {body}")
    assert "`f` is not shown productive" in work.generate(path, status=1).stderr


def test_a_wrong_demand_lemma_is_reported_at_its_name(work):
    path = spec(work, "name: same, args: [x: Stream nat], type: Stream nat, body: x, "
                      "demand: [x: pred level], demand_lemma: same_productive",
                "name: s, type: Stream nat, body: same s")
    assert verdict(work, path)[0]["accepted"]
    assert "this lemma does not prove the demand" in work.verify(path, status=3).stderr


@pytest.mark.parametrize("body, depth", [
    ("Cons 0 (drop 1 x)", "n, but 0 for n = 1"),
    ("Cons (hd x) (Cons (hd (tl x)) (from 0))", "2, but 1 for n = 1"),
    ("Cons (hd x) (Cons 0 (Cons 0 (Cons (hd (tl x)) (Cons (hd (drop 2 x)) (f (drop 3 x))))))",
     "1, 1, 1, 2, 3 for n = 1 to 5, then 3 more every 5 levels")])
def test_a_demand_that_is_no_straight_line_is_told_by_its_values(work, body, depth):
    path = spec(work, f"name: f, args: [x: Stream nat], type: Stream nat, body: {body}")
    assert f"  f reads x to depth {depth}" in verdict(work, path)[1].replace(", from level", "\n")


def test_explain_says_what_its_own_words_mean(work):
    path = spec(work, "name: f, args: [b: bool], type: Stream nat, "
                      "body: if b then Cons 0 (f b) else Cons 1 (f b)")
    assert verdict(work, path)[1].endswith(
        "\n\n`cnif` is an `if` or a `match` on data.\n`self` is a recursive call.\n")
