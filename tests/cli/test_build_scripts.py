"""The scripts and the CMake files, where they can be tried without compiling the program."""
import os
import shutil
import subprocess

import pytest


def output_of(*command, cwd=None):
    environment = {name: value for name, value in os.environ.items() if not name.startswith("RHYTHMLAB_")}
    return subprocess.check_output(command, cwd=cwd, env=environment, text=True)


@pytest.mark.parametrize("script", ["bench", "package", "reproduce", "run", "test"])
def test_a_script_answers_help_without_building(root, tmp_path, script):
    shutil.copytree(root / "scripts", tmp_path / "scripts")
    assert f"Usage: scripts/{script}" in output_of(tmp_path / "scripts" / script, "--help")


def test_a_checkout_that_was_moved_with_its_build_folder_configures_again(root, tmp_path):
    shutil.copytree(root / "scripts", tmp_path / "first/scripts")
    (tmp_path / "first/CMakeLists.txt").write_text("cmake_minimum_required(VERSION 3.25)\nproject(empty NONE)\n")
    configure = ("bash", "-ec", "source scripts/build.sh && configure")
    output_of(*configure, cwd=tmp_path / "first")
    moved = (tmp_path / "first").rename(tmp_path / "moved here")
    output_of(*configure, cwd=moved)
    assert f"CMAKE_HOME_DIRECTORY:INTERNAL={moved}\n" in (moved / "build/CMakeCache.txt").read_text()


def test_a_copy_inside_another_project_records_its_optimization_and_not_that_projects_commit(root, tmp_path):
    outer = tmp_path / "my lab"
    for folder in ("cmake", "framework", "filters", "models", "experiments"):
        shutil.copytree(root / folder, outer / "rhythmlab" / folder)
    shutil.copy(root / "CMakeLists.txt", outer / "rhythmlab")
    (outer / "CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.25)\nproject(my_lab CXX)\nadd_subdirectory(rhythmlab)\n")
    output_of("git", "init", "-q", cwd=outer)
    output_of("git", "-c", "user.name=a", "-c", "user.email=a@b", "commit", "--allow-empty", "-m", "Start", cwd=outer)
    output_of("cmake", "-S", outer, "-B", outer / "build", "-G", "Ninja")
    output_of("cmake", "--build", outer / "build", "--target", "rhythmlab_build_description")
    description = (outer / "build/rhythmlab/generated/build.cpp").read_text()
    assert '= "unknown"' in description and "-O2" in description
