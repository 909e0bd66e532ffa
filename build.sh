#!/usr/bin/env bash
# Installs what is missing, builds, and then runs, tests or lints Sympatry.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

build_packages=(
    g++ cmake ninja-build ccache mold pkgconf
    qt6-base-dev qt6-svg-dev qt6-charts-dev libgl-dev qt6-qpa-plugins qt6-image-formats-plugins
    libboost-dev libeigen3-dev libnanoflann-dev libhwy-dev libgdal-dev zlib1g-dev libzip-dev libuchardet-dev
    libfast-float-dev fonts-dejavu-core fonts-liberation
)
# Later releases have this in qt6-base-dev.
compgen -G '/usr/lib/*/cmake/Qt6OpenGLWidgets' >/dev/null || build_packages+=(libqt6opengl6-dev)
lint_packages=(clang-format-19 clang-tidy-19 python3 git flake8 shellcheck)

usage() {
    cat <<'END'
Usage: ./build.sh run [FILE]   build and open the window
       ./build.sh test         build and run every test; needs no display
       ./build.sh build        only build, to build/bin/sympatry
       ./build.sh lint         build, then check all code with the formatter and the linters
       ./build.sh package      build a .deb and an archive that needs no installation, under build/
       ./build.sh check-archive  run that archive with the system's libraries hidden
       ./build.sh portability  compile with libc++ and for Windows, and compare the engine's digits
       ./build.sh bench [PART] measure speed beside R, and memory; installs R for the purpose
       ./build.sh sanitize     run every test under AddressSanitizer and UBSan, and build the fuzzers
END
}

install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not a Debian system, so nothing is installed. Sympatry needs the equivalents of: $*" >&2
        return
    fi
    local package missing=() offered=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null) =~ (^|$'\n')installed ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing missing packages: ${missing[*]}"
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "sudo is not available. As root, run: apt-get install ${missing[*]}" >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update
    # Another release may have folded a package into another. If it is really needed, CMake says so.
    for package in "${missing[@]}"; do
        if [[ $(LC_ALL=C apt-cache policy "$package") == *"Candidate: "[0-9]* ]]; then
            offered+=("$package")
        else
            echo "This system offers no package $package, so it is left out." >&2
        fi
    done
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${offered[@]}"
}

build() (
    install_missing "${build_packages[@]}"
    cd "$root"
    # Relative paths in the compiler cache let every checkout share it.
    export CCACHE_BASEDIR=$root
    local options=()
    [[ $1 == sympatry ]] || options+=(-DBUILD_TESTING=ON)
    [[ -z ${SYMPATRY_STRICT:-} ]] || options+=("-DSYMPATRY_STRICT=$SYMPATRY_STRICT")
    if [[ ! -f build/build.ninja ]] || ((${#options[@]})); then
        cmake --preset release "${options[@]}"
    fi
    cmake --build --preset release --parallel "$(nproc)" --target "$1"
)

case ${1:-} in
run)
    build sympatry
    exec "$root/build/bin/sympatry" "${@:2}"
    ;;
build)
    build sympatry
    ;;
test)
    build all
    cd "$root"
    ctest --preset release --parallel "$(nproc)" "${@:2}"
    ;;
lint)
    install_missing "${lint_packages[@]}"
    build all
    python3 "$root/.ci/lint.py"
    ;;
package)
    install_missing dpkg-dev file python3 patchelf xz-utils
    build sympatry
    cd "$root/build"
    cpack
    python3 "$root/app/packaging/archive.py" .
    ;;
check-archive)
    install_missing gdal-bin poppler-utils xvfb xauth xdotool
    # No key is asked for, since the bare root has no file to read one from.
    xvfb-run --auto-servernum --server-args="-screen 0 1366x768x24 -ac" "$root/tests/portability/check_archive.sh"
    ;;
portability)
    install_missing python3 clang-19 libc++-19-dev libc++abi-19-dev g++-mingw-w64-x86-64-posix wine wine64
    build all
    python3 "$root/tests/portability/portability.py"
    ;;
bench)
    install_missing python3 r-cran-spatstat r-cran-vegan r-cran-sf
    build sympatry
    build responsiveness
    python3 "$root/tests/bench/bench.py" "${@:2}"
    ;;
sanitize)
    install_missing "${build_packages[@]}" clang-19 libclang-rt-19-dev
    cd "$root"
    cmake --preset sanitize
    cmake --build --preset sanitize --parallel "$(nproc)"
    ctest --preset sanitize --parallel "$(nproc)"
    ;;
-h | --help)
    usage
    ;;
*)
    usage >&2
    exit 2
    ;;
esac
