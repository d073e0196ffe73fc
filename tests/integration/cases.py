"""Checks an input as its user would: it verifies, a client compiles, and no axiom is unexpected.

The client is the file NAME.use beside the input, if there is one. A comment line
`eval: TERM ==> VALUE` in either file says what `cocogen eval` prints.
"""
import json
import re

import yaml

OF_DECLARED_TYPES = {"bisim_eq", "functional_extensionality_dep"}
DEPENDENT_TYPE = re.compile(r"Type -> Type|indices|Vector|Fin\.t|itree|-> Type :=|sigT|existT")
# Rocq says these of the inputs' own text, with or without cocogen.
OWN_WARNING = re.compile(r"\[(unrecognized-unicode|deprecated-from-Coq|postfix-notation-not-level-1"
                         r"|level-0-notation-not-closed|level-tolerance"
                         r"|warn-library-file-stdlib-vector),")


def directives(name, text):
    return re.findall(rf"^(?:#|\(\*) {name}: (.*?)(?: \*\))?$", text, re.M)


def assumptions(printed):
    names = re.findall(r"^(?!Axioms:|Closed under|Fetching)([^\s:]+)", printed, re.M)
    return {name.split(".")[-1] for name in names}


def check_accepted(work, path):
    report = json.loads(work.verify(path, "--json", "--no-project").stdout)
    assert [each for each in report["diagnostics"] if not OWN_WARNING.search(each["message"])] == []
    text, beside = path.read_text(), path.with_suffix(".use")
    client = beside.read_text() if beside.exists() else ""
    allowed = {"eq_rect_eq"} if DEPENDENT_TYPE.search(text) else set()
    if path.suffix == ".v":
        module, equations = path.stem, re.findall(r"apply @?([\w'.]+_eq)\b", client)
    else:
        spec = yaml.load(text, yaml.BaseLoader)
        module = spec["module"]
        equations = [each["name"] + "_eq" for each in spec.get("definitions", []) if "body" in each]
        if (any("existing" not in each for each in spec.get("types", []))
                or {"colist", "delay"} & set(spec.get("imports", []))):
            allowed |= OF_DECLARED_TYPES
    printed = work.client(f"From Gen Require Import {module}.\n{client}\n" + "".join(
        f"Print Assumptions {name}.\n" for name in equations if "." not in name)).stdout
    assert assumptions(printed) <= allowed
    for line in directives("eval", text + "\n" + client):
        term, value = line.split(" ==> ")
        assert work.cocogen("eval", path, term, "--no-project").stdout.split() == value.split()
