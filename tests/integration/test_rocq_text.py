"""What happens to the text of a Rocq file around its corecursive definitions."""
import shutil
from pathlib import Path

import pytest
from samples import snapshot

AWKWARD = (b'(* caf\xe9. (* "*)" CoFixpoint. *) *)\r\nRequire Import String.\r\n'
           b'Definition s := "a. ""CoFixpoint"" (* b."%string.\r\n'
           b"Goal True /\\ True. split. - { auto. } - auto. Qed.")


def after_header(path):
    return path.read_bytes().split(b"\n", 1)[1]


@pytest.mark.parametrize("mark", [b"", b"\xef\xbb\xbf"])
def test_a_file_with_no_corecursion_is_copied_without_rocq(work, mark):
    (work.folder / "Plain.v").write_bytes(mark + AWKWARD)
    work.generate("Plain.v", env={"PATH": ""})
    assert after_header(work.out / "Plain.v") == AWKWARD
    work.verify("Plain.v")


@pytest.mark.parametrize("library", ["theories", "user-contrib/stdpp", "user-contrib/ExtLib"])
def test_real_libraries_come_out_byte_for_byte(work, library):
    folder = Path(work.run("coqc", "-where").stdout.strip()) / library
    sources = sorted(folder.rglob("*.v"))
    assert sources
    # Each run takes files with different names, since they share an output folder.
    runs = []
    for source in sources:
        run = next((run for run in runs if source.name.lower() not in run), None)
        if run is None:
            runs.append(run := {})
        run[source.name.lower()] = source
    for run in runs:
        work.generate(*run.values(), "--no-project")
        assert [source for source in run.values()
                if after_header(work.out / source.name) != source.read_bytes()] == []


def test_the_input_is_never_written(work):
    work.write("A.v", "Definition a := 1.\n")
    work.generate("A.v")
    (work.folder / "link").symlink_to(".")
    before = snapshot(work.folder)
    for arguments in (["A.v", "-o", "."], ["A.v", "-o", "link"], ["out/A.v", "-o", "out"]):
        assert "replace an input" in work.cocogen("generate", *arguments, status=2).stderr
    assert snapshot(work.folder) == before


@pytest.mark.parametrize("text", ["# Spec\nmodule: M\n", "<spec module='M'/>", '{"module": "M"}'])
def test_a_spec_in_a_file_named_v_stays_a_spec(work, text):
    work.generate(work.write("spec.v", text))
    assert list(snapshot(work.out)) == ["M.v"]


def test_a_required_neighbour_is_generated_too_and_is_in_the_depfile(work):
    work.write("in/A.v", "Definition a := 1.")
    work.write("in/other.yaml", "module: B\npreamble: Definition b := 2.\n")
    work.write("in/Unrelated.v", "(*")
    work.write("in/C.v", "From Gen Require Import A B.\nCompute a + b.")
    assert work.verify("in/C.v", "--depfile", "d").stdout.split() == ["=", "3", ":", "nat"]
    assert "out/C.v: in/A.v in/other.yaml in/C.v\n" in (work.folder / "d").read_text()
    shutil.move(work.folder / "in/A.v", work.folder)
    work.generate("in/C.v", "A.v", "--check")


def test_rocqs_errors_are_placed_in_the_input(work):
    (work.folder / "A.v").write_bytes("\ufeff(* é *)\r\nCheck (* é *) 1 + true.\r\n".encode())
    message = work.verify("A.v", "-q", status=3).stderr
    assert message.startswith("A.v:2:19: error: Rocq: ") and "\r" not in message


@pytest.mark.parametrize("text, says", [
    ("Check 1." + " " * (4 << 20), "larger than 4 MiB"),
    ("Section S. " * 201, "more than 200 deep"),
    ("CoFixpoint s := " + "(" * 5001 + "s" + ")" * 5001 + ".", "more than 5000 deep"),
], ids=["size", "sections", "brackets"])
def test_limits(work, text, says):
    assert says in work.generate(work.write("A.v", text), status=2).stderr
