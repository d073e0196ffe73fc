"""Runs the examples of each page of the manual, in order, in one folder for the page.

- A `yaml` or `xml` block with a module name is a spec. It must verify, unless it has a comment that
  starts with `refused`, when it must exit 1, or with `open goals`, when it must exit 3.
- A `coq` block that starts with `From` or `Require` must compile, with the page's specs under Gen.
- A comment `file: NAME` on a block's first line names its file. Such a `coq` block is only saved.
- In a `console` block, each `$ cocogen` or `$ coqc` command must print the lines below it. A line
  `...` stands for any lines.

The folder starts with `examples` and with a copy of `examples/basic/streams.yaml`.
"""
import os
import re
import shutil
import textwrap
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = sorted([*ROOT.glob("README.md"), *ROOT.glob("docs/*.md")])
BLOCK = re.compile(r"^( *)```(\w*)\n(.*?)^\1```$", re.M | re.S)
FILE_NAME = re.compile(r"(?:#|<!--|\(\*) file: (\S+)")
MODULE = re.compile(r"^module: (\w+)|<spec\b[^>]*\bmodule=\"(\w+)\"", re.M)
REFUSED = re.compile(r"(?:#|<!--) refused", re.I)
COMMAND = re.compile(r"^\$ ((?:cocogen|coqc) .*)\n((?:(?!\$ ).*\n)*)", re.M)


def examples_of(page):
    blocks = [(kind, textwrap.dedent(text)) for _, kind, text in BLOCK.findall(page.read_text())]
    return [(kind, text) for kind, text in blocks
            if (kind in ("yaml", "xml") and MODULE.search(text))
            or (kind == "coq" and (FILE_NAME.match(text) or re.match(r"From |Require ", text)))
            or (kind == "console" and COMMAND.search(text))]


def run_spec(work, kind, text):
    named = FILE_NAME.match(text)
    name = named[1] if named else f"{''.join(MODULE.findall(text)[0]).lower()}.{kind}"
    work.write(name, text)
    work.verify(name, status=1 if REFUSED.search(text) else 3 if "# open goals" in text else 0)


def run_commands(work, program, text):
    path = f"{program.parent}{os.pathsep}{os.environ['PATH']}"
    for command, shown in COMMAND.findall(text):
        done = work.run("sh", "-c", f"exec 2>&1; {command}", status=None, env={"PATH": path})
        pattern = "".join(r"(?:.*\n)*" if line == "..." else re.escape(line.rstrip()) + r" *\n"
                          for line in shown.splitlines())
        assert re.fullmatch(pattern, done.stdout), f"$ {command}\n{done.stdout}"
        assert done.returncode == 0 or "error" in shown.lower(), command


@pytest.mark.parametrize("page", filter(examples_of, PAGES), ids=lambda page: page.name)
def test_the_examples_work(page, work, program):
    (work.folder / "examples").symlink_to(ROOT / "examples")
    shutil.copy(ROOT / "examples" / "basic" / "streams.yaml", work.folder)
    for kind, text in examples_of(page):
        if kind == "console":
            run_commands(work, program, text)
        elif kind != "coq":
            run_spec(work, kind, text)
        elif named := FILE_NAME.match(text):
            work.write(named[1], text)
        else:
            work.client(text)


def prose_of(page):
    return BLOCK.sub("", page.read_text())


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", prose_of(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_links_lead_somewhere():
    broken = []
    for page in PAGES:
        prose = re.sub(r"`[^`\n]*`", "", prose_of(page))
        for path, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", prose):
            target = page.parent / path if path else page
            if not target.exists() or (anchor and anchor not in anchors_of(target)):
                broken.append(f"{page.name}: {path}#{anchor}")
    assert broken == []
