"""Runs the cases in this folder; see README.md."""
import os
import re
import shutil
import subprocess
from collections import Counter
from pathlib import Path

import pytest

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
PROGRAM = Path(os.environ.get("COCOGEN", ROOT / "build" / "cocogen")).resolve()
CASES = sorted([*HERE.glob("*.yaml"), *HERE.glob("*.xml"), *HERE.glob("*.v")])
DEFAULT_COMMAND = 'cocogen generate "$SPEC" -o out'


def kind_of(case):
    return case.name.split(".")[0]


def declared_kinds():
    sources = sorted((ROOT / "generator").rglob("*.[ch]pp"))
    declaration = re.compile(r'^[^/\n]*\bDiagnosticKind\s+\w+\s*=?\s*\{\s*"([^"]+)"', re.M)
    return [kind for source in sources for kind in declaration.findall(source.read_text())]


def run(case, folder, flags=""):
    shutil.copytree(HERE / "support", folder)
    name = "Input.v" if case.suffix == ".v" else case.name
    shutil.copy(case, folder / name)
    text = case.read_text(errors="replace")
    lines = re.findall(r"^(?:#|<!--|\(\*) run: (.*?)(?: -->| \*\))?$", text, re.M)
    script = "\n".join([f'cocogen() {{ "$COCOGEN" "$@" {flags}; }}', *(lines or [DEFAULT_COMMAND])])
    environment = {**os.environ, "COCOGEN": str(PROGRAM), "SPEC": name, "LC_ALL": "C"}
    return subprocess.run(["bash", "-c", script], cwd=folder, env=environment, timeout=600,
                          stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8")


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_case(case, tmp_path):
    folder = tmp_path / "text"
    done = run(case, folder)
    messages = done.stderr.replace(str(folder), "<folder>").replace(str(ROOT), "<root>")
    actual = f"{messages}exit {done.returncode}\n"
    expected = case.with_suffix(".expected")
    if os.environ.get("REFRESH_MESSAGES"):
        expected.write_text(actual, encoding="utf-8")
    assert actual == expected.read_text(encoding="utf-8")
    as_json = run(case, tmp_path / "json", "--json")
    assert kind_of(case) in re.findall(r'"id": "([^"]+)"', as_json.stdout)
    assert as_json.returncode == done.returncode


def test_every_kind_has_a_case():
    assert sorted(set(declared_kinds()) - {kind_of(case) for case in CASES}) == []


def test_no_two_kinds_share_an_id():
    assert [kind for kind, count in Counter(declared_kinds()).items() if count > 1] == []


def test_every_expected_file_has_one_case():
    stems = sorted(path.stem for path in HERE.glob("*.expected"))
    assert stems == sorted(case.stem for case in CASES)
