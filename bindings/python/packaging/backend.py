"""Builds the sdist and the wheel (PEP 517).

The package calls lamina's C API through ctypes, so one wheel serves every version of Python.
The setting `build-dir` names a CMake build of lamina to use, in place of a new one.
"""

import base64
import hashlib
import io
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from collections.abc import Iterator, Mapping
from pathlib import Path

HERE = Path(__file__).resolve().parent.parent
# An sdist holds lamina's sources in a folder of its own.
ROOT = HERE / "lamina" if (HERE / "PKG-INFO").exists() else HERE.parent.parent
SOURCES = ["CMakeLists.txt", "LICENSE", "cmake", "layout", "render", "engine", "cli"]
SOURCES += ["bindings/boxes.cmake", "bindings/python/native"]
VERSION = re.findall(r"project\(lamina VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0]
NAME = f"lamina_layout-{VERSION}"
NEEDS = (
    "lamina-layout is built with CMake, a C++20 compiler and Boost's headers. "
    "On Debian or Ubuntu: apt-get install cmake make g++ libboost-graph-dev"
)

Settings = Mapping[str, str] | None


def _metadata() -> bytes:
    readme = (HERE / "README.md").read_text(encoding="utf-8")
    template = (HERE / "packaging" / "METADATA").read_text()
    return template.format(version=VERSION, readme=readme).encode()


def _files(base: Path, names: list[str]) -> Iterator[tuple[str, bytes]]:
    for name in names:
        for path in [base / name, *sorted((base / name).rglob("*"))]:
            if path.is_file() and "__pycache__" not in path.parts:
                yield path.relative_to(base).as_posix(), path.read_bytes()


def _configure(build: Path) -> None:
    """With drawing if its libraries are there, and otherwise without."""
    command = ["cmake", "-S", str(ROOT), "-B", str(build), "--log-level=WARNING"]
    command += ["-DCMAKE_UNITY_BUILD=ON", "-DLAMINA_INSTALL=OFF", "-DLAMINA_PYTHON=ON"]
    if subprocess.run(command).returncode == 0:
        return
    print("lamina-layout: building without `draw` and `compare`", file=sys.stderr)
    if subprocess.run([*command, "-DLAMINA_LAYOUT_ONLY=ON"]).returncode != 0:
        raise SystemExit(NEEDS)


def _libraries(settings: Settings) -> dict[str, bytes]:
    if not shutil.which("cmake"):
        raise SystemExit(NEEDS)
    with tempfile.TemporaryDirectory() as scratch:
        build = Path((settings or {}).get("build-dir", scratch))
        if not (build / "CMakeCache.txt").exists():
            _configure(build)
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))
        command = ["cmake", "--build", str(build), "--target", "lamina_python", "--parallel", jobs]
        subprocess.run(command, check=True)
        found = sorted((build / "python").glob("*.so"))
        return {f"lamina_layout/{path.name}": path.read_bytes() for path in found}


def build_sdist(sdist_directory: str, config_settings: Settings = None) -> str:
    files = dict(_files(HERE, ["pyproject.toml", "README.md", "packaging", "lamina_layout"]))
    files |= {f"lamina/{name}": data for name, data in _files(ROOT, SOURCES)}
    files["PKG-INFO"] = _metadata()
    with tarfile.open(Path(sdist_directory, f"{NAME}.tar.gz"), "w:gz") as archive:
        for name, data in files.items():
            entry = tarfile.TarInfo(f"{NAME}/{name}")
            entry.size = len(data)
            entry.mtime = int((ROOT / "CMakeLists.txt").stat().st_mtime)
            archive.addfile(entry, io.BytesIO(data))
    return f"{NAME}.tar.gz"


def _record(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(data)}\n"


def build_wheel(
    wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None
) -> str:
    tag = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    info = f"{NAME}.dist-info"
    files = dict(_files(HERE, ["lamina_layout"])) | _libraries(config_settings)
    for name, data in _files(ROOT, ["LICENSE", "render/color/LICENSE-ColorBrewer"]):
        files[f"{info}/{Path(name).name}"] = data
    files[f"{info}/METADATA"] = _metadata()
    files[f"{info}/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: lamina\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    )
    record = "".join(_record(name, data) for name, data in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    with zipfile.ZipFile(Path(wheel_directory, f"{NAME}-{tag}.whl"), "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return f"{NAME}-{tag}.whl"
