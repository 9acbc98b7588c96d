"""Every way to install, each tried outside the checkout and made to do the main job.

What has to compile the library again does so without optimisation. The Python builds share a ccache.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
CONSUMER_OUTPUT = "12 0 1 0\n"
PYTHON_JOB = """
import consec, sys
tree = consec.PQTree("abcd")
tree.make_consecutive("ac")
assert consec.__file__.startswith(sys.prefix) and "<svg" in tree.to_svg()
answer = consec.check_consecutive_ones(["ab", "ac"])
print(consec.__version__, tree.count(), answer.order, consec.is_planar(["ab"]))
"""
VERSION = re.search(r"project\(consec VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[1]


def run(*command, cwd=None, **variables):
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "GIT_"))}
    environment = {**inherited, **{name: str(value) for name, value in variables.items()}}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True, timeout=1800)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def repository(tmp_path):
    """The present files of the project as a git repository of their own."""
    folder = tmp_path / "repository"
    for name in run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT).split(
        "\0"
    ):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    run("git", "init", "--initial-branch=main", cwd=folder)
    run("git", "add", ".", cwd=folder)
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    run("git", *identity, "commit", "-m", "Test", cwd=folder)
    return folder


def run_consumer(folder, *options, source="consumer"):
    shutil.copytree(Path(__file__).parent / source, folder / "consumer")
    run("cmake", "-G", "Ninja", "-S", "consumer", "-B", "build", *options, cwd=folder)
    run("cmake", "--build", "build", "--parallel", str(os.cpu_count()), cwd=folder)
    return run(folder / "build/consumer")


def check_command(prefix):
    (prefix / "sets").write_text("a b\na c\n")
    assert '"[b a c]"' in run(prefix / "bin/consec", "order", "--json", "sets", cwd=prefix)
    assert (prefix / "share/man/man1/consec.1").read_text() == (ROOT / "cli/consec.1").read_text()


def test_sdist_wheel_and_pip_from_git(repository, tmp_path):
    # With the build folder inside the source, ccache sees the same relative paths wherever that is unpacked.
    quick = {
        "TMPDIR": tmp_path,
        "CCACHE_DIR": tmp_path / "ccache",
        "CCACHE_BASEDIR": tmp_path,
        "CMAKE_CXX_COMPILER_LAUNCHER": "ccache",
        "CMAKE_BUILD_PARALLEL_LEVEL": os.cpu_count(),
        "SKBUILD_BUILD_DIR": "build",
        "SKBUILD_CMAKE_BUILD_TYPE": "None",
    }

    def check_install(name, source):
        """The build tools are those of this environment; the package goes into an empty one."""
        run(sys.executable, "-m", "venv", "--without-pip", tmp_path / name)
        options = ["--no-index", "--no-build-isolation", "--no-cache-dir", "--ignore-installed"]
        run(sys.executable, "-m", "pip", "install", *options, "--prefix", name, source, cwd=tmp_path, **quick)
        assert (
            run(tmp_path / name / "bin/python", "-I", "-c", PYTHON_JOB)
            == f"{VERSION} 12 ['b', 'a', 'c'] True\n"
        )

    run(
        sys.executable, "-m", "build", "--no-isolation", "--outdir", "dist", repository, cwd=tmp_path, **quick
    )
    # `build` makes the wheel from the sdist, so that one is tried too.
    [wheel], [_] = tmp_path.glob("dist/*.whl"), tmp_path.glob("dist/*.tar.gz")
    with zipfile.ZipFile(wheel) as archive:
        assert {"consec/py.typed", "consec/_core.pyi"} <= set(archive.namelist())
        assert {name.split("/")[0] for name in archive.namelist()} == {
            "consec",
            f"consec-{VERSION}.dist-info",
        }
    check_install("from-wheel", wheel)
    backend = "import networkx as nx; print(nx.is_planar(nx.petersen_graph(), backend='consec'))"
    [installed] = tmp_path.glob("from-wheel/lib/*/site-packages")
    assert run(sys.executable, "-c", backend, cwd=tmp_path, PYTHONPATH=installed) == "False\n"
    check_install("from-git", f"git+{repository.as_uri()}")


def test_cmake_install_with_find_package_and_pkg_config(binary, tmp_path):
    run("cmake", "--install", binary.parent, "--prefix", tmp_path / "first")
    prefix = (tmp_path / "first").rename(tmp_path / "moved prefix")
    check_command(prefix)
    assert run_consumer(tmp_path, f"-DCMAKE_PREFIX_PATH={prefix}") == CONSUMER_OUTPUT
    [description] = prefix.rglob("consec.pc")
    flags = run("pkg-config", "--cflags", "--libs", f"consec = {VERSION}", PKG_CONFIG_PATH=description.parent)
    run("c++", "-std=c++20", "consumer/main.cpp", *shlex.split(flags), "-o", "plain", cwd=tmp_path)
    assert run(tmp_path / "plain") == CONSUMER_OUTPUT


def test_the_installed_c_interface_with_cmake_pkg_config_and_ctypes(binary, tmp_path):
    run("cmake", "--install", binary.parent, "--prefix", tmp_path / "first")
    prefix = (tmp_path / "first").rename(tmp_path / "moved prefix")
    assert run_consumer(tmp_path, f"-DCMAKE_PREFIX_PATH={prefix}", source="c_consumer") == "1 0 1\n"
    [description] = prefix.rglob("consec.pc")
    flags = run("pkg-config", "--cflags", "--libs", "consec", PKG_CONFIG_PATH=description.parent)
    run("cc", "-std=c99", "consumer/main.c", *shlex.split(flags), "-o", "plain", cwd=tmp_path)
    assert run(tmp_path / "plain") == "1 0 1\n"
    [script] = re.findall(r"^```py\n(.*?)^```", (ROOT / "docs/c.md").read_text(), re.MULTILINE | re.DOTALL)
    assert run(sys.executable, "-c", script, LD_LIBRARY_PATH=description.parents[1]) == "1\n"


def test_debian_package(binary, tmp_path):
    if not shutil.which("dpkg-deb"):
        pytest.skip("this system has no dpkg-deb")
    run("cpack", "--config", binary.parent / "CPackConfig.cmake", "-B", tmp_path)
    [package] = tmp_path.glob(f"consec_{VERSION}_*.deb")
    assert "libstdc++" in run("dpkg-deb", "--field", package, "Depends")
    run("dpkg-deb", "--extract", package, tmp_path / "root")
    check_command(tmp_path / "root/usr")


def test_fetch_content_needs_only_a_compiler(repository, tmp_path):
    """With Clang, as the other builds are GCC's, and with every library of the system hidden from CMake."""
    hidden = [f"-DCMAKE_FIND_ROOT_PATH_MODE_{kind}=ONLY" for kind in ("PACKAGE", "LIBRARY", "INCLUDE")]
    options = [f"-DCONSEC_URL={repository.as_uri()}", "-DCMAKE_CXX_COMPILER=clang++"]
    assert (
        run_consumer(tmp_path, *options, *hidden, f"-DCMAKE_FIND_ROOT_PATH={tmp_path}/none")
        == CONSUMER_OUTPUT
    )


def test_the_gnu_parallel_line_of_the_manual(binary, tmp_path):
    [line] = re.findall(r"^parallel .*", (ROOT / "docs/python.md").read_text(), re.MULTILINE)
    path = f"{binary.parent}{os.pathsep}{os.environ['PATH']}"
    assert run("bash", "-o", "pipefail", "-c", line, PATH=path, PARALLEL_HOME=tmp_path) == "79853\n"
