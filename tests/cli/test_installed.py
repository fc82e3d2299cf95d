"""The installed package, and a project of a user's own built against it."""
import csv
import io
import math
import os
import shutil
import subprocess

import pytest

VARIANTS = """
#include <rhythmlab/program.hpp>
#include "regularized.hpp"
#include "volatility.hpp"

struct Functions : Volatility {
  rl::Layout layout() const { return {.states = {{"x"}, {"sign"}, {"same"}}, .channels = {{"Y"}}, .rate = 50}; }
  template <class Real>
  void start(rl::State<Real> x, rl::Noise<Real>& noise) const { advance(x, noise, {}); }
  template <class Real>
  void advance(rl::State<Real> x, rl::Noise<Real>& noise, rl::Step) const {
    x[0] = noise.normal(0.0 * x[0], 1);
    x[1] = rl::select(x[0] > 0.0, 1.0, -1.0);
    x[2] = rl::min(x[0], 0.0) + rl::max(x[0], 0.0) + pow(exp(x[0]), Real(0.5)) - sqrt(exp(x[0])) +
           rl::square(sin(x[0])) + rl::square(cos(x[0])) - 1.0 + atan2(x[0], Real(1.0)) - atan(x[0]) +
           log1p(abs(x[0])) - log(1.0 + x[0] * x[1]) + tanh(x[0]) + tanh(-x[0]);
  }
};
struct Unobserved : Volatility {
  void observe() const;
};
struct Twice : Unobserved {
  rl::Layout layout() const { return {.states = {{"x"}}, .channels = {{"x"}}}; }
};

int main(int argc, char** argv) {
  rl::Catalog catalog = rl::standard_catalog();
  catalog.add(rl::model_entry<Functions>("functions", ""));
  catalog.add(rl::model_entry<Unobserved>("unobserved", ""));
  catalog.add(rl::model_entry<Twice>("twice", ""));
  catalog.add(rl::filter_entry<Regularized>({.name = "uncounted"}));
  return rl::run_program(argc, argv, catalog);
}
"""


def run(*command, cwd=None, **options):
    result = subprocess.run(list(map(str, command)), cwd=cwd, capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.fixture(scope="module")
def prefix(program, tmp_path_factory):
    """Moved after installing, so that nothing can depend on where it was put."""
    folder = tmp_path_factory.mktemp("installed")
    run("cmake", "--install", program.parent, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved here")


@pytest.fixture(scope="module")
def example(prefix, sanitized, tmp_path_factory):
    if sanitized:
        pytest.skip("sanitized libraries cannot be linked into a plain project")
    folder = tmp_path_factory.mktemp("example")
    shutil.copytree(prefix / "share/rhythmlab/example", folder / "source")
    (folder / "source/variants.cpp").write_text(VARIANTS)
    with open(folder / "source/CMakeLists.txt", "a") as project:
        project.write("add_executable(variants variants.cpp)\n"
                      "target_link_libraries(variants PRIVATE rhythmlab::rhythmlab)\n")
    run("cmake", "-S", folder / "source", "-B", folder / "build", "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={prefix}")
    run("cmake", "--build", folder / "build")
    return folder / "build"


def test_the_installed_program_runs_an_installed_experiment_and_reports_from_any_folder(prefix, tmp_path):
    run(prefix / "bin/rhythmlab", "run", prefix / "share/rhythmlab/experiments/quickstart.yaml", cwd=tmp_path)
    run(prefix / "bin/rhythmlab", "report", "quickstart.h5", "-o", "report", cwd=tmp_path)
    assert "marginalized" in (tmp_path / "report/index.html").read_text()


def test_the_package_names_neither_the_checkout_nor_the_build_folder(prefix, root):
    files = list(prefix.glob("lib*/**/*.cmake"))
    assert files and not [file for file in files if str(root) in file.read_text()]


def test_a_users_model_gets_our_filters_and_a_users_filter_gets_sweeps_and_statistics(example, tmp_path):
    (tmp_path / "own.yaml").write_text(
        "model: volatility\nfilters: [regularized, bootstrap, grid, blind]\nrepeats: 5\ndata: {steps: 300}\n"
        "sweep: {filters.regularized.bandwidth: [0.1, 0.3]}\n")
    run(example / "my_lab", "run", "own.yaml", cwd=tmp_path)
    rows = csv.DictReader(io.StringIO(run(example / "my_lab", "summary", "own.h5", "--format", "csv", cwd=tmp_path)))
    error = {row["filter"]: float(row["mean"]) for row in rows if row["metric"] == "x_rmse"}
    for name in ("regularized", "bootstrap"):
        assert error[name] == pytest.approx(error["grid"], rel=0.03)
    assert error["grid"] < 0.85 * error["blind"]
    assert run(example / "my_lab", "check", "volatility").count("passed") == 4


def test_the_functions_that_the_manual_lists_treat_each_particle_by_itself(example, tmp_path):
    (tmp_path / "y.csv").write_text("time,reading\n0,1\n0.02,1\n0.04,1\n")
    output = run(example / "variants", "track", "y.csv", "--model", "functions", "--filter", "blind",
                 "--channel", "Y=reading", "--set", "particles=10000", cwd=tmp_path)
    row = {name: float(value) for name, value in list(csv.DictReader(io.StringIO(output)))[-1].items()}
    assert row["sign"] == pytest.approx(0, abs=0.05)
    assert (row["same"], row["same_sd"]) == pytest.approx((row["x"], row["x_sd"]), abs=1e-9)


@pytest.mark.parametrize("command, status, message", [
    ("run own.yaml --set model=unobserved", 2, "draws no observations"),
    ("check unobserved", 0, ""),
    ("run own.yaml --set model=twice", 2, "has 'x' twice"),
    ("run own.yaml --set filters=uncounted", 2, "uses_particles"),
    ("track y.csv --rate 100 --model functions", 0, "data.resample=50")])
def test_an_authors_slip_is_named(example, tmp_path, command, status, message):
    (tmp_path / "own.yaml").write_text("model: growth\nfilters: [bootstrap]\n")
    (tmp_path / "y.csv").write_text("y\n1\n2\n1\n")
    result = subprocess.run([example / "variants", *command.split()], cwd=tmp_path, capture_output=True, text=True)
    assert result.returncode == status and message in result.stderr, result.stderr


def test_a_filter_called_from_plain_cpp_gives_the_posterior_that_quadrature_does(example):
    points = [i / 100 for i in range(-800, 801)]
    weights = [math.exp(-x * x / 2 / (0.09 / 0.19) - x / 2 - 4 / 2 / math.exp(x)) for x in points]
    mean = sum(x * w for x, w in zip(points, weights)) / sum(weights)
    lines = run(example / "online", input="2\n0.1\n").splitlines()
    assert len(lines) == 2
    assert float(lines[0].split()[0]) == pytest.approx(mean, abs=0.02)
    assert "hdf5" not in run("ldd", example / "online")


MISSING_MEMBER = ("void advance(", "void move(", "the model needs: template <class Real> void advance")
BRANCH = ("x[0] = persistence *", "if (x[0] > 0) x[0] = persistence *", "cannot branch on a state")


@pytest.mark.parametrize("right, wrong, message, arch, error_count, most_lines", [
    (*MISSING_MEMBER, "x86-64-v4", 1, 15),
    (*MISSING_MEMBER, "x86-64-v3", 1, 15),
    (*BRANCH, "x86-64-v4", 1, 25),
    (*BRANCH, "x86-64-v3", 2, 30)])  # Without AVX-512 the compiler refuses the `if` too, after our message.
def test_a_mistake_in_a_model_gives_a_short_message(prefix, root, tmp_path, right, wrong, message, arch, error_count,
                                                    most_lines):
    source = (root / "tests/example/volatility.hpp").read_text().replace(right, wrong)
    (tmp_path / "model.cpp").write_text(source.replace("#pragma once", "") +
                                        'auto entry = rl::model_entry<Volatility>("v", "");\n')
    result = subprocess.run(["c++", "-std=c++20", "-O1", f"-march={arch}", "-fsyntax-only", f"-I{prefix}/include",
                             f"-I{prefix}/include/rhythmlab/detail", "model.cpp"], cwd=tmp_path, capture_output=True,
                            text=True, env={**os.environ, "LC_ALL": "C"})
    errors = [line for line in result.stderr.splitlines() if "error:" in line]
    assert len(errors) == error_count and message in errors[0]
    assert len(result.stderr.splitlines()) < most_lines


def test_the_example_model_and_filter_are_short(root):
    assert len((root / "tests/example/volatility.hpp").read_text().splitlines()) <= 50
    assert len((root / "tests/example/regularized.hpp").read_text().splitlines()) <= 60
