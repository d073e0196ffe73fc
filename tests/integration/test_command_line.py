import json
import os
import pty
import re
import shlex
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest
from samples import write_nats

COMMANDS = ["generate", "verify", "explain", "eval", "flags", "init"]
STALLS = "scons 0 (stail nats)"


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_has_help_that_the_manual_covers(work, root, command):
    assert f"\n  {command} " in work.cocogen("--help").stdout
    text = work.cocogen(command, "--help").stdout
    assert text.startswith(f"Usage: cocogen {command}")
    manual = (root / "docs/command-line.md").read_text()
    assert [option for option in re.findall(r"--[a-z-]+", text) if option not in manual] == []


def test_the_version_is_that_of_the_opam_file(work, root):
    version = work.cocogen("--version").stdout.split()[1]
    assert f'version: "{version}"' in (root / "cocogen.opam").read_text()


@pytest.mark.parametrize("line, says", [
    ("", "no command"),
    ("genrate a.yaml", "did you mean `generate`?"),
    ("generate a.yaml -o out --sael", "did you mean `--seal`?"),
    ("generate a.yaml", "-o DIR"),
    ("generate -o out", "needs INPUT"),
    ("generate a.yaml -o out --prefix 'Gen. Axiom'", "not a logical path"),
    ("generate a.yaml -o out --prefix Gen..A", "not a logical path"),
    ("generate absent.yaml -o out", "absent.yaml"),
    ("verify a.yaml -o out -j 0", "at least 1"),
    ("verify a.yaml -o out --time-limit soon", "time-limit"),
    ("verify a.yaml -o out -Q folder", "a folder and a name"),
    ("explain a.yaml --format png", "`png`"),
    ("eval a.yaml take 3 fib", "too many"),
    ("init ''", "empty"),
])
def test_a_wrong_command_line_exits_2(work, line, says):
    done = work.cocogen(*shlex.split(line), status=2)
    assert says in done.stderr
    assert done.stdout == ""
    assert list(work.folder.iterdir()) == []


def test_flags_name_the_library(work):
    option, folder, name = shlex.split(work.cocogen("flags").stdout)
    assert (option, name) == ("-Q", "CHP")
    assert Path(folder).is_absolute() and Path(folder, "Version.v").exists()
    assert Path(work.cocogen("flags", "--path").stdout.strip(), "CHP").samefile(folder)


def on_a_terminal(program, **variables):
    ours, theirs = pty.openpty()
    subprocess.run([program, "nonsense"], stderr=theirs, env={"TERM": "xterm", **variables})
    text = os.read(ours, 4096)
    os.close(ours)
    os.close(theirs)
    return text


def test_colour_needs_a_terminal_and_no_no_color(work, program):
    assert b"\x1b[" in on_a_terminal(program)
    assert b"\x1b[" not in on_a_terminal(program, NO_COLOR="1")
    assert "\x1b[" not in work.cocogen("nonsense", status=2).stderr


def test_json_gives_verdicts_and_modules(work):
    done = work.generate(write_nats(work), "--json")
    report = json.loads(done.stdout)
    assert done.stderr == ""
    assert (report["exit"], report["diagnostics"]) == (0, [])
    assert [(v["module"], v["name"], v["accepted"]) for v in report["verdicts"]] == [
        ("Base", "smap", True), ("Nats", "nats", True)]
    assert [module["file"] for module in report["modules"]] == ["out/Base.v", "out/Nats.v"]


def test_json_gives_the_same_refusal_as_text(work):
    spec = write_nats(work, body=STALLS)
    report = json.loads(work.generate(spec, "--json", status=1).stdout)
    [refusal] = report["diagnostics"]
    heading = "{file}:{line}:{column}: error: ".format(**refusal["location"]) + refusal["message"]
    assert work.generate(spec, status=1).stderr.startswith(heading)
    assert report["verdicts"][-1]["accepted"] is False


def test_json_reports_a_wrong_command_line(work):
    report = json.loads(work.cocogen("generate", "--json", "--nonsense", status=2).stdout)
    assert [each["id"] for each in report["diagnostics"]] == ["bad-command-line"]


def test_explain_finds_a_name_in_an_import_and_suggests_one(work):
    spec = write_nats(work)
    assert "nats" in work.cocogen("explain", spec).stdout
    imported = work.cocogen("explain", spec, "smap").stdout
    assert "smap" in imported and "nats" not in imported
    assert "did you mean `nats`?" in work.cocogen("explain", spec, "nast", status=2).stderr


def test_explain_draws_a_refusal_and_exits_1(work):
    spec = write_nats(work, body=STALLS)
    assert "digraph" in work.cocogen("explain", spec, "--format", "dot", status=1).stdout
    picture = work.cocogen("explain", spec, "--format", "svg", status=1).stdout
    assert "stail" in "".join(ElementTree.fromstring(picture).itertext())


def test_explain_says_when_graphviz_is_missing(work):
    done = work.cocogen("explain", write_nats(work), "--format", "svg", env={"PATH": ""}, status=2)
    assert "Graphviz was not found" in done.stderr


def test_eval_prints_the_value_alone_despite_a_false_check(work):
    spec = write_nats(work, more="checks: [shead nats = 9]\npreamble: Check 5.\n")
    term = "match stail nats with scons a s => (a, shead s) end"
    assert work.cocogen("eval", spec, term).stdout == "(1, 2)\n"
    assert sorted(path.name for path in work.folder.iterdir()) == ["base.yaml", "nats.yaml"]


def test_eval_prints_a_long_list_in_full(work):
    work.write("s.yaml", "module: S\nimports: [stream]\n")
    printed = work.cocogen("eval", "s.yaml", "take 300 (from 0)").stdout
    assert printed == "[" + "; ".join(map(str, range(300))) + "]\n"


@pytest.mark.parametrize("term, status, says", [
    ("shead nats. Axiom a : False", 2, "<term>:1:"),
    ("stail nats", 2, "finite part"),
    ("1 + Nat.prd 2", 3, "<term>:1:5: error: Rocq: The reference Nat.prd"),
])
def test_eval_reports_errors_in_the_term(work, term, status, says):
    assert says in work.cocogen("eval", write_nats(work), term, status=status).stderr
