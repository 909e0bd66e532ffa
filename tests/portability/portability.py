"""Builds the engine with Clang and libc++, and all the code for Windows, and compares the digits."""
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FOLDER = ROOT / "build-portability"
# /usr/include as a whole would bring Linux's C library to the Windows compiler.
HEADERS = ["boost", "eigen3", "fast_float", "gdal", "hwy", "nanoflann.hpp", "uchardet", "zconf.h", "zip.h",
           "zipconf.h", "zlib.h", "x86_64-linux-gnu/qt6"]
TOOLCHAINS = {
    "libc++": (["-DCMAKE_CXX_COMPILER=clang++-19", "-DCMAKE_CXX_FLAGS=-stdlib=libc++"], ["./digits"]),
    "windows": (["-DCMAKE_SYSTEM_NAME=Windows", "-DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++-posix"],
                ["wine", "digits.exe"]),
}
# Logarithms and the like come from each system's own library, and may differ in their last bit.
TOLERANCE = 1e-11


def numbers_from(command, folder):
    """For each name that the driver prints, its numbers."""
    wine = {"WINEPREFIX": str(FOLDER / "wine"), "WINEDEBUG": "-all", "WINEDLLOVERRIDES": "mscoree,mshtml="}
    text = subprocess.check_output(command, cwd=folder, env=os.environ | wine)
    return {name.decode(): list(map(float, values)) for name, *values in map(bytes.split, text.splitlines())}


def agree(toolchain, ours, theirs):
    worst = 0
    for name, values in ours.items():
        gaps = [abs(a - b) for a, b in zip(values, theirs[name], strict=True)]
        gap = max(gaps) / max(map(abs, values))
        worst = max(worst, gap)
        print(f"{toolchain:8} {name:18} {gaps.count(0):5} of {len(gaps):5} identical; largest gap {gap:.0e}")
    return worst <= TOLERANCE


def main():
    headers = FOLDER / "include"
    headers.mkdir(parents=True, exist_ok=True)
    for source in (Path("/usr/include", name) for name in HEADERS):
        if not (headers / source.name).exists():
            (headers / source.name).symlink_to(source)
    ours = numbers_from(["./digits"], ROOT / "build/bin")
    results = []
    for name, (options, command) in TOOLCHAINS.items():
        subprocess.run(["cmake", "-S", Path(__file__).parent, "-B", FOLDER / name, "-G", "Ninja",
                        f"-DHEADERS={headers}", *options], check=True)
        subprocess.run(["ninja", "-C", FOLDER / name, f"-j{os.cpu_count()}", "-k0"], check=True)
        results.append(agree(name, ours, numbers_from(command, FOLDER / name)))
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
