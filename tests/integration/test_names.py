"""Names that collide, with each other, with generated names or with keywords, work or are refused.

And text stays text, wherever it is written.
"""
import json
import re
import shutil

import pytest

SPEC = """
module: {module}
imports: [streams.yaml]
types:
  - name: {type}
    params: [{param}]
    constructors:
      - {nil}: []
      - {cons}: [first: {param}, others: {type} {param}]
  - name: rose
    constructors: [node: [{field}: Datatypes.nat, children: Datatypes.list rose]]
definitions:
  - name: cmap
    params: [{param}]
    args: [g: {param} -> {param}, {codata}: {type} {param}]
    type: {type} {param}
    body: match {codata} with {nil} => {nil} | {cons} a rest => {cons} (g a) (cmap g rest) end
  - name: {function}
    args: [{data}: Datatypes.nat, {codata}: stream Datatypes.nat]
    type: stream Datatypes.nat
    body: |
      let {local} := stail {codata} in
      scons {data} (zip Nat.add ({function} {data} {local}) {codata})
checks:
  - take 4 ({function} 1 (from 0)) = [1; 1; 3; 7]
"""
PLAIN = {"module": "Sample", "type": "colist", "param": "A", "nil": "cnil", "cons": "ccons",
         "field": "label", "function": "sums", "data": "start", "codata": "input", "local": "later"}


@pytest.fixture
def sample(work, root):
    shutil.copy(root / "examples" / "basic" / "streams.yaml", work.folder)
    return lambda **names: work.write("sample.yaml", SPEC.format(**{**PLAIN, **names}))


def refusals(work, spec):
    return json.loads(work.generate(spec, "--json", status=2).stdout)["diagnostics"]


@pytest.mark.parametrize("names", [
    {"module": "Nat", "type": "level", "param": "left'", "codata": "round", "data": "measure'"},
    {"module": "Datatypes", "type": "option", "nil": "O", "cons": "S", "function": "fst"},
    {"module": "Logic", "type": "self'", "nil": "I", "field": "eq", "codata": "measure"},
    {"module": "CHP", "function": "level", "param": "round'", "nil": "x", "codata": "left"},
    {"module": "sums", "data": "level", "local": "self", "cons": "refine", "field": "Proof"},
    {"module": "Größe", "type": "𝔸", "param": "α", "function": "f₁''", "codata": "from_"},
], ids=lambda names: names["module"])
def test_names_that_generated_code_also_uses_work(work, sample, names):
    work.verify(sample(**names))


@pytest.mark.parametrize("role, name, kind", [
    ("module", "Import", "keyword-as-name"),
    ("module", "StreamBase", "repeated-module"),
    ("type", "Type", "keyword-as-name"),
    ("type", "stream", "type-redeclared"),
    ("field", "with", "keyword-as-name"),
    ("field", "shead", "generated-name-collision"),
    ("function", "rose", "duplicate-name"),
    ("function", "smap", "generated-name-collision"),
    ("function", "stream_upto", "generated-name-collision"),
    ("function", "cmap'step", "reserved-name"),
    ("data", "_", "keyword-as-name"),
    ("data", "zip_productive", "binder-hides-name"),
    ("data", "sumsF", "binder-hides-name"),
])
def test_a_name_that_cannot_work_is_refused_at_its_place(work, sample, role, name, kind):
    spec = sample(**{role: name})
    errors = [error for error in refusals(work, spec) if error["id"] == kind]
    place = errors[0]["location"]
    line = spec.read_text().splitlines()[place["line"] - 1]
    assert line[place["column"] - 1:place["end_column"] - 1] == name


def test_no_generated_name_can_be_taken(work, sample):
    spec = sample()
    work.generate(spec)
    text = spec.read_text()
    declaration = r"\b(?:Definition|Lemma|Parameter|Instance|Inductive|Variant|\w*Fixpoint) (\w+)\s"
    # A law gives way to a name of the user's.
    before_laws = (work.out / "Sample.v").read_text().partition("Module Export Sample'laws")[0]
    generated = set(re.findall(declaration, before_laws))
    names = sorted(generated - set(re.findall(r"\w+", text)))
    assert {"sums_eq", "cmapF", "colist_view", "label_node"} <= set(names)
    thieves = "".join(f"  - {{name: {name}, type: nat, body: O}}\n" for name in names)
    spec.write_text(text.replace("checks:", thieves + "checks:"))
    blamed = {re.match(r"`(\w+)`", error["message"])[1] for error in refusals(work, spec)}
    assert sorted(blamed) == names


ESCAPES = ['*) Axiom oops : False. (*', '"', '(*', '(*)', '**)', '" *) Axiom oops : False. (* "',
           '(', ')', '*', 'x\n*)\nAxiom oops : False.\n(*']


def test_prose_and_file_names_stay_in_their_comments(work):
    spec = work.write('*) Axiom oops : False. (* ".json', json.dumps({
        "module": "Prose",
        "doc": " ".join(ESCAPES),
        "types": [{"name": f"t{i}", "doc": text, "constructors": [{f"c{i}": [{f"d{i}": f"t{i}"}]}]}
                  for i, text in enumerate(ESCAPES[:2])],
        "definitions": [{"name": f"n{i}", "doc": text, "type": "nat", "body": str(i)}
                        for i, text in enumerate(ESCAPES)],
    }))
    work.verify(spec)
    work.client("From Gen Require Import Prose. Fail Check oops. Check eq_refl : n9 = 9.")


@pytest.mark.parametrize("sentence", ["0. Axiom oops : False", "0). Axiom oops : (False",
                                      "ltac:(exact 0)", "0 (* ", "0 *)"])
def test_no_term_can_carry_a_sentence(work, sentence):
    keys = {"type": sentence, "body": sentence, "params": [{"A": sentence}],
            "args": [{"n": sentence}], "demand": [{"n": sentence}], "assume": [{"n": sentence}],
            "hypotheses": [{"h": sentence}], "domain": sentence, "until": sentence,
            "bound": sentence, "seed": sentence}
    text = json.dumps({
        "module": "Sentences",
        "context": [{"c": sentence}],
        "types": [{"name": "t", "params": [{"A": sentence}], "indices": [{"i": sentence}],
                   "constructors": [{"k": {"fields": [{"x": sentence}], "builds": sentence}}]}],
        "definitions": [{"name": "f", **keys},
                        {"name": "g", "type": "nat", "body": "0", "measure": sentence}],
        "checks": [sentence],
    }, indent=1)
    lines = {number for number, line in enumerate(text.splitlines(), 1) if sentence in line}
    refused = {error["location"]["line"] for error in refusals(work, work.write("s.json", text))}
    assert lines <= refused
