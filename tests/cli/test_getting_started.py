"""What a newcomer meets first: help, init, check, completion, the schema, and a CPU that lacks the instructions."""
import json
import re
import subprocess

import jsonschema
import pytest
import yaml

MODELS = ["ecg", "growth", "harmonic", "heart-rate", "linear-gaussian"]


def test_every_command_has_help_with_an_example(rhythmlab):
    listing = rhythmlab("--help").stdout.split("Subcommands:")[1]
    commands = re.findall(r"^  ([a-z]+) ", listing, re.MULTILINE)
    assert {"run", "summary", "compare", "report", "merge", "diff", "verify", "submit", "track", "inspect", "list",
            "describe", "data", "check", "init"} <= set(commands)
    for command in commands:
        assert f"Example:\n  rhythmlab {command}" in rhythmlab(command, "--help").stdout
    assert re.match(r"rhythmlab \d+\.\d+\.\d+ ", rhythmlab("--version").stdout)
    assert "did you mean 'summary'" in rhythmlab("sumary", "out.h5", status=2).stderr


@pytest.mark.parametrize("model", MODELS)
def test_init_writes_an_experiment_that_runs_with_its_parameters_uncommented_too(rhythmlab, tmp_path, model):
    rhythmlab("init", "--model", model)
    text = (tmp_path / "experiment.yaml").read_text()
    rhythmlab("run", "experiment.yaml", "--set", "repeats=2", "-o", "plain.h5")
    (tmp_path / "spelled.yaml").write_text(re.sub(r"^  # (\w+: .*  # )", r"  \1", text, flags=re.MULTILINE))
    rhythmlab("run", "spelled.yaml", "--set", "repeats=2", "-o", "spelled.h5")
    rhythmlab("diff", "plain.h5", "spelled.h5")

    assert "exists" in rhythmlab("init", status=2).stderr
    assert (tmp_path / "experiment.yaml").read_text() == text


@pytest.mark.parametrize("model", MODELS)
def test_our_models_pass_every_check_that_applies(rhythmlab, model):
    lines = rhythmlab("check", model).stdout.splitlines()
    assert len(lines) == 5 and any("passed" in line for line in lines)
    assert ("heuristic" in lines[0]) == (model == "heart-rate")


def test_check_refuses_an_unknown_model_or_parameter(rhythmlab):
    assert "did you mean 'growth'" in rhythmlab("check", "grwoth", status=2).stderr
    assert "did you mean 'harmonics'" in rhythmlab("check", "harmonic", "--set", "harmonic=3", status=2).stderr
    assert "'harmonics' must be" in rhythmlab("check", "harmonic", "--set", "harmonics=0", status=2).stderr


@pytest.mark.parametrize("line, expected", [
    ("su", ["submit", "summary"]), ("run x.yaml --dr", ["--dry-run"]), ("summary x.h5 --format j", ["json"]),
    ("track x.csv --model h", ["harmonic", "heart-rate"]), ("describe fast", ["fast-mam"]), ("run x", [])])
def test_bash_completes_commands_options_and_names(rhythmlab, line, expected):
    script = rhythmlab("completion").stdout + """
        COMP_WORDS=(rhythmlab "$@") COMP_CWORD=$#
        _rhythmlab rhythmlab "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
        echo "${COMPREPLY[@]}" """
    assert subprocess.check_output(["bash", "-c", script, "-", *line.split()], text=True).split() == expected


def test_a_program_of_another_name_has_help_and_completion_under_that_name(program, tmp_path):
    (tmp_path / "my-lab").symlink_to(program)
    script = "./my-lab run --help && source <(./my-lab completion) && complete -p my-lab && declare -F _my_lab"
    output = subprocess.check_output(["bash", "-c", script], cwd=tmp_path, text=True)
    assert "Example:\n  my-lab run" in output and "-F _my_lab my-lab" in output


class Loader(yaml.SafeLoader):
    """Reads 1e-4 as a number, as YAML 1.2 and editors do."""


Loader.add_implicit_resolver("tag:yaml.org,2002:float", re.compile(r"^[-+]?[\d.]+[eE][-+]?\d+$"), list("-+.0123456789"))


def test_the_schema_accepts_our_experiments_and_rejects_mistakes(rhythmlab, root):
    schema = json.loads(rhythmlab("schema").stdout)
    jsonschema.Draft7Validator.check_schema(schema)
    validator = jsonschema.Draft7Validator(schema)
    files = sorted(root.glob("experiments/**/*.yaml"))
    assert len(files) > 10
    for file in files:
        assert not [error.message for error in validator.iter_errors(yaml.load(file.read_text(), Loader))], file
    smallest = {"model": "harmonic", "filters": ["ekf"]}
    assert validator.is_valid(smallest) and not validator.is_valid({"model": "harmonic"})
    for mistake in ("partciles: 3", "particles: 0", "filters: [bootstrp]", "filters: [{name: ekf, jitter: 1}]",
                    "model: {name: growth, harmonics: 3}", "data: {noise: {kind: pink}}",
                    "data: {truth: {harmonic: 3}}", "filters: [{name: ekf, model: {harmonics: 0}}]",
                    "{model: {name: growth}, data: {truth: {harmonics: 3}}}"):
        assert not validator.is_valid({**smallest, **yaml.safe_load(mistake)}), mistake


def test_a_cpu_that_lacks_the_instructions_gets_a_message(program, sanitized):
    if b"AVX-512\0" not in program.read_bytes():
        pytest.skip("needs a build for AVX-512, the one instruction set that valgrind's CPU lacks")
    if sanitized:
        pytest.skip("valgrind cannot run a sanitized program")
    result = subprocess.run(["valgrind", "--tool=none", "-q", program, "list"], capture_output=True, text=True)
    assert result.returncode == 2 and "needs AVX-512, which this CPU lacks" in result.stderr
