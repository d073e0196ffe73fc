import json
import re
import resource
import shutil

import pytest
from samples import BASE, user_of_base, write_nats


def statuses(work, *arguments, **options):
    report = json.loads(work.verify(*arguments, "--json", **options).stdout)
    return {module["name"]: module["status"] for module in report["modules"]}


def script(work, name, text):
    path = work.write(name, "#!/bin/sh\n" + text)
    path.chmod(0o755)
    return path


def test_only_what_a_change_reaches_is_verified_again(work):
    assert "[2/2] Nats: verified" in work.verify(write_nats(work)).stderr
    assert statuses(work, "nats.yaml") == {"Base": "up to date", "Nats": "up to date"}
    write_nats(work, body="scons 1 (smap S nats)")
    assert statuses(work, "nats.yaml") == {"Base": "up to date", "Nats": "verified"}
    work.write("base.yaml", BASE + "    postamble: Definition extra := 1.\n")
    work.verify("base.yaml")
    assert statuses(work, "nats.yaml") == {"Base": "up to date", "Nats": "verified"}
    (work.out / "Nats.vo").unlink()
    assert statuses(work, "nats.yaml") == {"Base": "up to date", "Nats": "verified"}


def test_a_change_in_the_users_library_is_noticed(work):
    def compile_host(value):
        work.coqc("-Q", "my lib", "My", work.write("my lib/Host.v", f"Definition n := {value}."))

    work.write("s.yaml", "module: S\nrequires: [My.Host]\nchecks: [n = 1]\n")
    compile_host(1)
    assert "-Q FOLDER NAME" in work.verify("s.yaml", status=3).stderr
    assert statuses(work, "-Q", "my lib", "My", "s.yaml") == {"S": "verified"}
    assert statuses(work, "-Q", "my lib", "My", "s.yaml") == {"S": "up to date"}
    compile_host(2)
    assert "s.yaml:3:" in work.verify("-Q", "my lib", "My", "s.yaml", status=3).stderr
    assert not (work.out / "S.vo").exists()


@pytest.fixture
def host(work):
    """Has a check on the `n` that `change` defines, and verifies until the libraries are listed."""
    def notices(spec, change, *flags, **options):
        work.write("s.yaml", f"module: S\nchecks: [n = 1]\n{spec}\n")
        change("Definition n := 1.")
        for status in ("verified", "up to date", "up to date"):
            assert statuses(work, "s.yaml", *flags, **options) == {"S": status}
        change("Definition n := 2.")
        assert statuses(work, "s.yaml", *flags, status=3, **options) == {"S": "failed"}
    return notices


def test_a_change_in_a_linked_subfolder_is_noticed(work, host):
    for folder in ("lib", "elsewhere"):
        (work.folder / folder).mkdir()
    (work.folder / "lib/sub").symlink_to("../elsewhere")
    (work.folder / "elsewhere/back").symlink_to(".")
    host("requires: [My.sub.Host]",
         lambda text: work.coqc("-Q", "elsewhere", "My.sub", work.write("elsewhere/Host.v", text)),
         "-Q", "lib", "My")


@pytest.mark.parametrize("flags, env", [(["-Q", "lib/My", "My"], {}), ([], {"COQPATH": "lib"})])
def test_a_change_in_an_exported_library_is_noticed(work, host, flags, env):
    def change(text):
        work.coqc("-Q", "lib/My", "My", work.write("lib/My/Inner.v", text))
        if not (work.folder / "lib/My/Outer.vo").exists():
            outer = work.write("lib/My/Outer.v", "Require Export My.Inner.")
            work.coqc("-Q", "lib/My", "My", outer)

    host("requires: [My.Outer]", change, *flags,
         env={name: str(work.folder / value) for name, value in env.items()})


def test_a_change_in_a_loaded_file_is_noticed(work, host):
    work.write("lib/outer.v", 'Load "../inner".')
    host("preamble: Load outer.", lambda text: work.write("inner.v", text), "-Q", "lib", "My")


def test_rocq_is_not_started_again_once_it_has_listed_the_libraries(work):
    counting = script(work, "counting", f'echo >> "$0.log"\nexec {shutil.which("coqc")} "$@"\n')
    specs = [work.write(f"{name}.yaml", f"module: {name}\n") for name in "AB"]
    for runs in (2, 3, 3):
        work.verify(*specs, "--rocq", counting)
        assert (work.folder / "counting.log").read_text() == runs * "\n"


def test_a_full_disk_leaves_no_partial_file_and_does_not_blame_the_spec(work):
    work.write("s.yaml", "module: S\npreamble: Definition large := Eval compute in 4000 + 4000.\n")
    message = work.verify("s.yaml", status=3, preexec_fn=lambda: resource.setrlimit(
        resource.RLIMIT_FSIZE, (20_000, 20_000))).stderr
    assert "could not write `S.vo`" in message and "correct" not in message
    assert [path.name for path in work.out.iterdir()] == ["S.v"]


def test_a_failure_skips_its_importers_and_no_other(work):
    work.write("base.yaml", BASE + "    checks: [1 = 2]\n")
    work.write("nats.yaml", user_of_base())
    work.write("other.yaml", "module: Other\n")
    assert statuses(work, "nats.yaml", "other.yaml", status=3) == {
        "Base": "failed", "Nats": "skipped", "Other": "verified"}


@pytest.mark.parametrize("changes, place, says", [
    ({"body": "scons 0 (smap Nat.sucx nats)"}, "6:25", "did you mean `Nat.succ`?"),
    ({"body": "scons (doubel 1) nats", "more": "preamble: Definition double n := n + n."},
     "6:18", "did you mean `double`?"),
    ({"body": "scons (negb true) nats"}, "6:1[78]", "bool"),
    ({"more": "preamble: |\n  (* é *)\n  Definition é := (1+absent).\n"}, "9:22", "absent"),
    ({"more": "checks:\n  - shead nats = 0\n  - shead nats = 1\n"}, "9:5", "computes 0"),
])
def test_rocqs_errors_are_placed_in_the_spec(work, changes, place, says):
    message = work.verify(write_nats(work, **changes), "-q", status=3).stderr
    assert re.match(f"nats.yaml:{place}: error: Rocq: ", message), message
    assert says in message


def test_rocqs_warnings_are_placed_and_do_not_fail(work):
    work.write("s.yaml", """
        module: S
        preamble: |
          #[deprecated(since="1", note="Too old.")] Notation old := 1.
          Definition new := old.
    """)
    assert "s.yaml:4:21: warning: Rocq: " in work.verify("s.yaml").stderr


def test_the_time_limit_points_at_the_slow_sentence(work):
    work.write("s.yaml", """
        module: S
        preamble: |
          Goal True.
          do 100000 (do 100000 idtac).
    """)
    message = work.verify("s.yaml", "--time-limit", "7", status=3).stderr
    assert "s.yaml:4:3: error: Rocq was still working on this after 7 s" in message
    assert re.search(r"S: \d+% after \d+ s", message)


def test_independent_modules_are_checked_at_once(work):
    # Each stand-in for Rocq succeeds only when it has seen the other start.
    meeting = script(work, "meeting", """
        for file; do :; done
        touch "$file.started"
        until [ -e A.v.started ] && [ -e B.v.started ]; do sleep 0.05; done
    """)
    specs = [work.write(f"{name}.yaml", f"module: {name}\n") for name in "AB"]
    assert statuses(work, *specs, "-j", "2", "--rocq", meeting, "--time-limit", "60") == {
        "A": "verified", "B": "verified"}


def test_rocq_compile_serves_when_there_is_no_coqc(work):
    real = shutil.which("coqc")
    script(work, "bin/rocq", f'[ "$1" = compile ] && shift && exec {real} "$@"\n')
    work.write("s.yaml", "module: S\nchecks: [1 + 1 = 2]\n")
    work.verify("s.yaml", env={"PATH": str(work.folder / "bin")})
    assert (work.out / "S.vo").exists()


def test_generate_needs_no_rocq_and_verify_says_that_it_does(work):
    work.generate(write_nats(work), env={"PATH": ""})
    assert "Rocq was not found" in work.verify("nats.yaml", env={"PATH": ""}, status=3).stderr


def test_a_crash_and_a_compiler_that_cannot_start_exit_3(work):
    work.write("s.yaml", "module: S\n")
    crashing = script(work, "crashing", "echo out of memory >&2; exit 9\n")
    assert "status 9: out of memory" in work.verify("s.yaml", "--rocq", crashing, status=3).stderr
    crashing.write_text("not a program")
    assert "cannot run" in work.verify("s.yaml", "--rocq", crashing, status=3).stderr


def test_a_program_without_its_library_says_so(work, program):
    work.write("s.yaml", "module: S\n")
    (work.folder / "bin").mkdir()
    lonely = shutil.copy(program, work.folder / "bin")
    assert "library" in work.run(lonely, "verify", "s.yaml", "-o", "out", status=3).stderr


def test_no_shell_reads_a_path(work):
    folder = "-a b;$(touch x)'é"
    work.write("s.yaml", "module: S\n")
    work.cocogen("verify", "s.yaml", f"--output={folder}")
    assert (work.folder / folder / "S.vo").exists()
    assert list(work.folder.rglob("x")) == []
