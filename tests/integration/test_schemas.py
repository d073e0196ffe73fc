"""The shipped schemas accept the examples, and refuse what cocogen refuses for its shape."""
import json
import subprocess
from pathlib import Path

import jsonschema
import pytest
import yaml

ROOT = Path(__file__).resolve().parents[2]
SCHEMA = json.loads((ROOT / "schema" / "spec.schema.json").read_text())
MESSAGES = ROOT / "tests" / "diagnostics"


def samples(extension):
    folders = [ROOT / "examples", ROOT / "specs", ROOT / "tests" / "unit" / "spec"]
    return sorted(path for folder in folders for path in folder.rglob("*" + extension))


def json_errors(path, loader=yaml.SafeLoader):
    spec = yaml.load(path.read_text(), loader)
    return [error.message for error in jsonschema.Draft7Validator(SCHEMA).iter_errors(spec)]


def xmllint(path):
    command = ["xmllint", "--noout", "--schema", ROOT / "schema" / "spec.xsd", path]
    return subprocess.run(command, capture_output=True, text=True)


def test_the_json_schema_is_well_formed():
    assert jsonschema.Draft7Validator(jsonschema.Draft7Validator.META_SCHEMA).is_valid(SCHEMA)


@pytest.mark.parametrize("path", samples(".yaml"), ids=lambda path: path.name)
def test_the_json_schema_accepts(path):
    # Editors give scalars types, and cocogen reads them all as text.
    assert json_errors(path) == []
    assert json_errors(path, yaml.BaseLoader) == []


@pytest.mark.parametrize("path", samples(".xml"), ids=lambda path: path.name)
def test_the_xml_schema_accepts(path):
    done = xmllint(path)
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("case", [
    "unknown-key", "key-in-wrong-case", "missing-key", "key-needs-another", "wrong-shape",
    "not-a-name", "not-a-flag", "malformed-binder", "malformed-constructor", "no-constructors",
    "unknown-format",
])
def test_the_json_schema_refuses(case):
    assert json_errors(MESSAGES / f"{case}.yaml") != []


@pytest.mark.parametrize("case", [
    "unknown-key.attribute", "wrong-root", "stray-text", "markup-in-text",
])
def test_the_xml_schema_refuses(case):
    assert "fails to validate" in xmllint(MESSAGES / f"{case}.xml").stderr
