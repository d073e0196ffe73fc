"""Prints the table of docs/limits.md: what it costs to refuse input beyond each limit."""
import argparse
import json
import subprocess
import tempfile
from pathlib import Path

SIZE = (4 << 20) - 200
MODULE = "module: M\n"
DEFINITION = MODULE + "definitions:\n  - name: f\n    type: nat\n    body: "


def filled(head: str, unit: str, tail: str = "") -> str:
    """As many repetitions as fit within the limit on a file's size."""
    return head + unit * ((SIZE - len(head) - len(tail)) // len(unit)) + tail


def alias_bomb() -> str:
    return "- &a0 x\n" + "".join(f"- &a{i + 1} [{f'*a{i}, ' * 9}]\n" for i in range(20))


def entity_bomb() -> str:
    entities = "".join(f"<!ENTITY a{i + 1} '{f'&a{i};' * 9}'>" for i in range(20))
    return f"<!DOCTYPE spec [<!ENTITY a0 'x'>{entities}]><spec module='&a20;'/>"


INPUTS = {
    "A file of 100 MiB": lambda: "#" * (100 << 20),
    "4 MiB of `[`": lambda: filled("", "["),
    "4 MiB of nested XML elements": lambda: filled("<spec>", "<a>x"),
    "2 million list entries": lambda: filled(MODULE + "checks: [", "a,", "]"),
    "Aliases that expand to 9^20 values": alias_bomb,
    "Entities that expand to 9^20 bytes": entity_bomb,
    "200 errors at the end of a 4 MiB line": lambda: filled("checks: [", "a", ",[]" * 200 + "]"),
    "A body of 4 million `(`": lambda: filled(DEFINITION, "("),
    "A body of 2 million additions": lambda: filled(DEFINITION, "1+", "1"),
}


def refuse(program: Path, text: str) -> str:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "spec").write_text(text)
        command = [str(program), "generate", "spec", "-o", "out"]
        timed = subprocess.run(["time", "-f%U %S %M", *command], cwd=folder, capture_output=True)
        report = subprocess.run([*command, "--json"], cwd=folder, capture_output=True)
    user, system, kilobytes = map(float, timed.stderr.splitlines()[-1].split())
    kind = json.loads(report.stdout)["diagnostics"][-1]["id"]
    return f"`{kind}` | {user + system:.2f} s | {kilobytes / 1024:.0f} MB"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cocogen", type=Path, default="build/cocogen")
    program = parser.parse_args().cocogen.resolve()
    print("| Input | Refused as | Processor time | Peak memory |\n|---|---|---|---|")
    for name, make in INPUTS.items():
        print(f"| {name} | {refuse(program, make())} |")


if __name__ == "__main__":
    main()
