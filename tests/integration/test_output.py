"""What `generate` does to the files in its output folder."""
import os
import resource
import shutil

import pytest
from samples import BASE, changed, snapshot, user_of_base, write_nats


def texts(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_output_depends_on_no_path_order_or_environment(work, root):
    moved = work.folder / "dossier à part"
    shutil.copytree(root / "examples", moved)
    names = sorted(path.relative_to(moved) for path in moved.rglob("*.yaml"))
    work.generate(*[root / "examples" / name for name in names])
    work.cocogen("generate", *reversed(names), "-o", "ré sultat", cwd=moved,
                 env={"LC_ALL": "C", "TZ": "Asia/Tokyo", "MALLOC_PERTURB_": "77",
                      "MALLOC_MMAP_THRESHOLD_": "128"})
    first = texts(work.out)
    assert len(first) >= len(names)
    assert first == texts(moved / "ré sultat")
    assert not any(bytes(root) in text for text in first.values())


def test_only_a_module_whose_text_changes_is_rewritten(work):
    work.generate(write_nats(work))
    before = snapshot(work.out)
    work.generate("nats.yaml")
    assert snapshot(work.out) == before
    work.generate(write_nats(work, body="scons 1 (smap S nats)"))
    assert changed(before, work.out, "") == ["Nats.v"]


def test_check_fails_on_missing_and_stale_files_and_writes_nothing(work):
    spec = write_nats(work)
    assert "`out/Nats.v` is missing" in work.generate(spec, "--check", status=2).stderr
    assert not work.out.exists()
    work.generate(spec)
    work.generate(spec, "--check")
    before = snapshot(work.out)
    write_nats(work, body="scons 1 (smap S nats)")
    message = work.generate(spec, "--check", status=2).stderr
    assert "`out/Nats.v` is out of date" in message and "Base.v" not in message
    assert snapshot(work.out) == before


def test_a_refusal_changes_no_file(work):
    work.generate(write_nats(work))
    before = snapshot(work.out)
    write_nats(work, body="stail nats")
    work.write("base.yaml", BASE + "    doc: Changed.\n")
    work.generate("nats.yaml", status=1)
    assert snapshot(work.out) == before


def test_a_file_of_the_users_is_never_overwritten(work):
    work.write("out/Nats.v", "Definition mine := 1.\n")
    assert "did not generate it" in work.generate(write_nats(work), status=2).stderr
    assert texts(work.out) == {"Nats.v": b"Definition mine := 1.\n"}


def test_a_depfile_never_replaces_a_spec(work):
    spec = write_nats(work)
    work.generate(spec, "--depfile", spec, status=2)
    assert (work.folder / spec).read_text() == user_of_base()


def test_running_out_of_room_leaves_the_old_output_whole(work):
    work.generate(write_nats(work))
    before = texts(work.out)
    room = 2 * len(before["Base.v"])  # The first file fits, and the second does not.
    write_nats(work, more="doc: " + "long " * room)
    work.write("base.yaml", BASE + "    doc: Changed.\n")
    done = work.generate("nats.yaml", status=2, preexec_fn=lambda: resource.setrlimit(
        resource.RLIMIT_FSIZE, (room, room)))
    assert "cannot write `out/Nats.v`" in done.stderr
    assert texts(work.out) == before


@pytest.mark.parametrize("name", ["my specs #1", "a%b", "a;b", "a|b", "a=b:c", "$a(b)&", "a*[b]?",
                                  "a\tb", "a\\b", "%;| *"])
def test_make_reads_the_depfile_of_any_path(work, name):
    base = work.write(f"{name}/base.yaml", BASE).relative_to(work.folder)
    nats = work.write(f"{name}/{name}", user_of_base()).relative_to(work.folder)
    work.generate(nats, "--depfile", "deps.d")
    work.write("Makefile", "include deps.d\nout/%.v:\n\t@echo $@\n")

    def outdated(*options):
        done = work.run("make", "-s", *options, "out/Base.v", "out/Nats.v")
        assert done.stderr == ""
        return done.stdout.split()

    assert outdated() == []
    assert outdated("-W", base) == ["out/Base.v", "out/Nats.v"]
    assert outdated("-W", nats) == ["out/Nats.v"]
    (work.folder / nats).unlink()
    assert outdated() == ["out/Nats.v"]


def test_make_reads_the_depfile_of_a_path_that_looks_like_an_archive_member(work):
    spec = work.write("it's a copy (1)", "module: Copy\n")
    work.generate(spec.name, "--depfile", "deps.d")
    work.write("Makefile", "include deps.d\nout/%.v:\n\t@echo $@\n")
    assert work.run("make", "-s", "out/Copy.v").stdout == ""
    os.utime(work.out / "Copy.v", (0, 0))
    assert work.run("make", "-s", "out/Copy.v").stdout == "out/Copy.v\n"
    os.utime(work.out / "Copy.v")
    spec.unlink()
    assert work.run("make", "-s", "out/Copy.v").stdout == "out/Copy.v\n"


@pytest.mark.parametrize("name", ["out/Nats.v", "./out/Base.vo"])
def test_a_depfile_never_replaces_a_module(work, name):
    work.generate(write_nats(work), "--depfile", name, status=2)
    assert not work.out.exists()


def test_a_prefix_names_the_logical_path(work):
    work.verify(write_nats(work), "--prefix", "My.Own")
    client = work.write("Client.v", "From My.Own Require Import Nats.\nCheck smap S nats.\n")
    work.run("coqc", *work.flags, "-Q", "out", "My.Own", client)


def test_seal_hides_the_named_spec_but_not_its_import(work):
    done = work.verify(write_nats(work, more="checks: [shead nats = 0]\n"), "base.yaml", "--seal")
    assert "nats.yaml:2:11: warning: `Base` is not sealed" in done.stderr
    work.client("""
        From Gen Require Import Nats.
        Goal forall s, shead (smap S (scons 1 s)) = 2. Proof. vm_compute. reflexivity. Qed.
        Goal shead nats = 0. Proof. Fail reflexivity. now rewrite nats_eq. Qed.
    """)


def test_a_file_for_another_library_version_fails_at_once(work):
    work.generate(write_nats(work))
    module = work.out / "Base.v"
    text = module.read_text()
    assert text.index("CHP.Version.library_1") < text.index("Module")
    module.write_text(text.replace("CHP.Version.library_1", "CHP.Version.library_0"))
    assert "incompatible version" in " ".join(work.coqc(module, status=1).stderr.split())
