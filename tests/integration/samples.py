"""Small specs that several tests of the command line share."""
import re
from pathlib import Path

BASE = """
    module: Base
    types:
      - name: stream
        constructors:
          - scons: [shead: nat, stail: stream]
    definitions:
      - name: smap
        args: [g: nat -> nat, s: stream]
        type: stream
        body: scons (g (shead s)) (smap g (stail s))
"""


def user_of_base(module="Nats", body="scons 0 (smap S nats)", more=""):
    return (f"module: {module}\nimports: [base.yaml]\ndefinitions:\n"
            f"  - name: nats\n    type: stream\n    body: {body}\n{more}")


def write_nats(work, **changes):
    work.write("base.yaml", BASE)
    return work.write("nats.yaml", user_of_base(**changes)).name


def snapshot(folder):
    """Tells whether any file was made, removed or written again."""
    return {str(path.relative_to(folder)): (path.stat().st_mtime_ns, path.stat().st_ino)
            for path in folder.rglob("*") if path.is_file()}


def changed(before, folder, suffix):
    return sorted(Path(name).name for name, state in snapshot(folder).items()
                  if name.endswith(suffix) and before.get(name) != state)


def listing(page, name):
    """The code block that follows `name` and a colon in a page of the manual."""
    return re.search(rf"`{re.escape(name)}`[^`]*:\n\n```\w*\n(.*?)```", page.read_text(), re.S)[1]
