"""Makes the archive that needs no installation, from a finished build on Debian or Ubuntu.

    archive.py BUILD_FOLDER

It holds every library but glibc. The program finds them by a path relative to itself.
"""
import platform
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PLUGINS = ["platforms/libqxcb.so", "platforms/libqoffscreen.so", "iconengines/libqsvgicon.so",
           "imageformats/libqsvg.so", "imageformats/libqtiff.so", "imageformats/libqjpeg.so",
           "platforminputcontexts/libcomposeplatforminputcontextplugin.so"]
FONTS = ["dejavu/DejaVuSans.ttf", "dejavu/DejaVuSans-Bold.ttf", "dejavu/DejaVuSansMono.ttf",
         "liberation/LiberationSans-*.ttf"]
COMPILED_IN = ["/usr/include/boost/version.hpp", "/usr/include/eigen3/Eigen/Core",
               "/usr/include/nanoflann.hpp", "/usr/include/fast_float/fast_float.h"]
GLIBC = re.compile(r"(ld-linux.*|lib(c|m|dl|rt|pthread|resolv|mvec|util)\.so\.\d+)")


def output(*command):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def libraries_of(binaries):
    found = dict(re.findall(r"(\S+) => (/.*) \(", output("ldd", *binaries)))
    return {name: Path(path) for name, path in found.items() if not GLIBC.fullmatch(name)}


def oldest_glibc(binaries):
    versions = re.findall(r"GLIBC_(\d+)\.(\d+)", output("objdump", "-p", *binaries))
    return ".".join(max(versions, key=lambda version: tuple(map(int, version))))


def copy(source, target):
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(source, target)


def packages_of(files):
    """The package database may know a file under /lib or under /usr/lib."""
    names = [{str(path), str(path).removeprefix("/usr")} for path in map(Path.resolve, files)]
    lines = subprocess.run(["dpkg-query", "-S", *set().union(*names)], capture_output=True, text=True).stdout
    owners = {path: owner for owner, path in (line.split(": ") for line in lines.splitlines())}
    if unknown := [own for own in names if not own & owners.keys()]:
        sys.exit(f"No package holds {min(unknown[0])}, so its licence is not known.")
    return sorted(set(owners.values()))


def add_licences(folder, files):
    packages = packages_of(files)
    shutil.copytree("/usr/share/common-licenses", folder / "common-licenses")
    copy(ROOT / "LICENSE", folder / "sympatry.txt")
    for name in (package.split(":")[0] for package in packages):
        copy(f"/usr/share/doc/{name}/copyright", folder / f"{name}.txt")
    system = platform.freedesktop_os_release()["PRETTY_NAME"]
    (folder / "SOURCES.txt").write_text(
        f"The other programs here are from {system}, which publishes the source of each.\n"
        "Package, source package and version:\n\n"
        + output("dpkg-query", "-W", "-f=${Package} ${source:Package} ${source:Version}\\n", *packages))


def assemble(top, program):
    """Returns the oldest glibc that will do."""
    plugin_folder = Path(output("qmake6", "-query", "QT_INSTALL_PLUGINS").strip())
    plugins = [plugin_folder / name for name in PLUGINS]
    libraries = libraries_of([program, *plugins])
    copy(program, top / "bin/sympatry")
    for name, path in libraries.items():
        copy(path, top / "lib" / name)
    for name in PLUGINS:
        copy(plugin_folder / name, top / "plugins" / name)
    binaries = [*(top / "lib").iterdir(), *(top / "plugins").glob("*/*")]
    # A library's own search path would turn off the program's, which also wins over LD_LIBRARY_PATH.
    for binary in binaries:
        if output("patchelf", "--print-rpath", binary).strip():
            output("patchelf", "--remove-rpath", binary)
    output("strip", top / "bin/sympatry")
    output("patchelf", "--force-rpath", "--set-rpath", "$ORIGIN/../lib", top / "bin/sympatry")
    (top / "bin/qt.conf").write_text("[Paths]\nPrefix = ..\nPlugins = plugins\n")
    (top / "sympatry").symlink_to("bin/sympatry")

    data = top / "share/sympatry"
    shutil.copytree("/usr/share/proj", data / "proj")
    shutil.copytree("/usr/share/gdal", data / "gdal")
    fonts = [font for pattern in FONTS for font in Path("/usr/share/fonts/truetype").glob(pattern)]
    for font in fonts:
        copy(font, data / "fonts" / font.name)
    copy(ROOT / "app/packaging/fonts.conf", data / "fonts.conf")
    for name in ("README.md", "LICENSE", "CITATION.cff"):
        copy(ROOT / name, top / name)
    shutil.copytree(ROOT / "docs", top / "docs", ignore=shutil.ignore_patterns("*.sh"))
    others = map(Path, ["/usr/share/proj/proj.db", "/usr/share/gdal/gdalvrt.xsd", *COMPILED_IN])
    add_licences(top / "licences", [*libraries.values(), *plugins, *fonts, *others])
    return oldest_glibc([program, *binaries])


def main():
    build = Path(sys.argv[1]).resolve()
    program = build / "bin/sympatry"
    name = f"sympatry-{output(program, '--version').split()[1]}-linux-{platform.machine()}"
    with tempfile.TemporaryDirectory() as folder:
        glibc = assemble(Path(folder) / name, program)
        output("tar", "--create", "--owner=0", "--group=0", "--use-compress-program=xz -T0 -3",
               "--file", build / f"{name}.tar.xz", "--directory", folder, name)
    print(f"{build / name}.tar.xz needs glibc {glibc} or later.")


if __name__ == "__main__":
    main()
