"""The floor: a spec as plain CoInductive and CoFixpoint, with the guard checker off."""
import json
import re
from pathlib import Path
from typing import Any, Callable
from xml.etree import ElementTree

import yaml

Node = dict[str, Any]

READY_MADE = Path(__file__).resolve().parents[2] / "specs"


def read_spec(path: Path) -> Node:
    if path.suffix != ".xml":
        spec: Node = yaml.load(path.read_text(), yaml.BaseLoader)
        return spec

    def binders(parent: ElementTree.Element, tag: str) -> list[Any]:
        return [{each.get("name"): each.get("type")} if each.attrib else each.text
                for each in parent.findall(tag)]

    root = ElementTree.parse(path).getroot()
    return {
        "module": root.get("module"),
        "imports": [each.text for each in root.findall("import")],
        "types": [{**each.attrib, "params": binders(each, "param"),
                   "constructors": [{one.get("name"): binders(one, "field")}
                                    for one in each.findall("constructor")]}
                  for each in root.findall("type")],
        "definitions": [{**each.attrib, "params": binders(each, "param"),
                         "args": binders(each, "arg"), "body": each.findtext("body")}
                        for each in root.findall("definition")],
    }


def imports(path: Path) -> list[Path]:
    return [(path.parent / name).resolve() if Path(name).suffix else READY_MADE / f"{name}.yaml"
            for name in read_spec(path).get("imports", [])]


def pairs(node: Node, key: str) -> list[tuple[str, Any]]:
    return [next(iter(each.items())) if isinstance(each, dict) else (each, "Type")
            for each in node.get(key, [])]


def bound(node: Node, key: str, brackets: str = "()") -> str:
    left, right = brackets[0], brackets[1]
    return "".join(f" {left}{name} : {type_}{right}" for name, type_ in pairs(node, key))


def groups(nodes: list[Node], text: Callable[[Node], str]) -> list[tuple[list[Node], bool]]:
    """The mutual groups, each after those that it uses, and whether each is recursive."""
    named = {node["name"]: node for node in nodes}
    uses = {name: set(re.findall(r"[\w'.]+", text(node))) & named.keys()
            for name, node in named.items()}
    reached: dict[str, set[str]] = {}
    for name in named:
        reached[name] = set()
        pending = set(uses[name])
        while pending:
            reached[name] |= pending
            pending = set().union(*(uses[each] for each in pending)) - reached[name]
    found: dict[frozenset[str], list[Node]] = {}
    for name, node in named.items():
        found.setdefault(frozenset(reached[name] | {name}), []).append(node)
    return [(found[key], found[key][0]["name"] in reached[found[key][0]["name"]])
            for key in sorted(found, key=len)]


def coinductive(group: list[Node]) -> list[str]:
    clauses, after = [], []
    for type_ in group:
        params = [name for name, _ in pairs(type_, "params")]
        constructors = [(name, {"fields": fields}) for name, fields in pairs(type_, "constructors")]
        clauses.append(f"{type_['name']}{bound(type_, 'params')} := " + " | ".join(
            name + bound(fields, "fields") for name, fields in constructors))
        if params:
            after += [f"Arguments {name} {{{' '.join(params)}}}." for name, _ in constructors]
        if len(constructors) == 1:
            names = [name for name, _ in pairs(constructors[0][1], "fields")]
            after += [f"Definition {name}{bound(type_, 'params', '{}')} "
                      f"(it : {' '.join([type_['name'], *params])}) := "
                      f"match it with {constructors[0][0]} {' '.join(names)} => {name} end."
                      for name in names]
    return ["CoInductive " + "\nwith ".join(clauses) + ".", *after]


def definitions(group: list[Node], recursive: bool) -> str:
    keyword = "Fixpoint" if "struct" in group[0] else "CoFixpoint" if recursive else "Definition"
    return keyword + " " + "\nwith ".join(
        each["name"] + bound(each, "params", "{}") + bound(each, "args")
        + (f" {{struct {each['struct']}}}" if "struct" in each else "")
        + f" : {each['type']} := {each['body']}" for each in group) + "."


def unchecked_module(path: Path) -> str:
    spec = read_spec(path)
    lines = [f"From Floor Require Export {read_spec(each)['module']}." for each in imports(path)]
    lines += [f"Require Export {library}." for library in spec.get("requires", [])]
    lines += [spec.get("preamble", ""), "Unset Guard Checking."]
    for group, _ in groups(spec.get("types", []), lambda type_: json.dumps(type_["constructors"])):
        lines += coinductive(group)
    for group, recursive in groups(spec.get("definitions", []), lambda each: each["body"]):
        lines.append(definitions(group, recursive))
    return "\n".join(lines) + "\n"
