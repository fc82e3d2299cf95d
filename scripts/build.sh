# shellcheck shell=bash disable=SC2034,SC2119,SC2120
# Configures and builds. Other scripts source this one.
#
#   RHYTHMLAB_ARCH     the instruction set: native (the default), avx512, avx2 or sse2
#   RHYTHMLAB_SANITIZE ON builds with ASan and UBSan, in a folder of its own
#   RHYTHMLAB_BUILD    the build folder; by default build/, or build-<instruction set>/
#   RHYTHMLAB_PROGRAM  a program to use as it is, so that nothing is installed or built

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck source=scripts/packages.sh
source "$root/scripts/packages.sh"

arch=${RHYTHMLAB_ARCH:-native}
build=$root/build
[[ $arch == native ]] || build+=-$arch
sanitize=${RHYTHMLAB_SANITIZE:-OFF}
[[ $sanitize == OFF ]] || build+=-sanitized
build=${RHYTHMLAB_BUILD:-$build}
program=${RHYTHMLAB_PROGRAM:-$build/rhythmlab}

if [[ -z ${RHYTHMLAB_DATA:-} && -d $root/../shared/data ]]; then
  RHYTHMLAB_DATA=$(cd "$root/../shared/data" && pwd)
  export RHYTHMLAB_DATA
fi
# Lets two checkouts share compiled files.
export CCACHE_BASEDIR=$root CCACHE_NOHASHDIR=1

# The comment at the top of the calling script is its help.
print_usage() { sed -n '2,3s/^# //p' "$0"; }

# answer_help [ARGUMENT...]
answer_help() {
  if [[ ${1:-} == -h || ${1:-} == --help ]]; then print_usage && exit; fi
}

# Whether the build folder was configured here. CMake refuses one that came along when the checkout was moved or copied.
is_configured() {
  [[ -f $build/CMakeCache.txt && $(sed -n 's/^CMAKE_CACHEFILE_DIR:INTERNAL=//p' "$build/CMakeCache.txt") -ef $build ]]
}

# configure [CMAKE OPTION...]
configure() {
  local options=(-DRHYTHMLAB_ARCH="$arch" -DRHYTHMLAB_SANITIZE="$sanitize")
  is_configured || options+=(--fresh -G Ninja)
  # The sanitizers' instrumentation makes GCC warn of things that cannot happen.
  [[ -z ${CI:-} || $sanitize != OFF ]] || options+=(-DRHYTHMLAB_WERROR=ON)
  options+=(-DCMAKE_CXX_COMPILER_LAUNCHER="$(command -v ccache || true)")
  cmake -S "$root" -B "$build" --log-level=WARNING "${options[@]}" "$@" >&2
}

# build_targets TARGET...
build_targets() {
  cmake --build "$build" --parallel "$(nproc)" --target "$@" >&2
}

build_program() {
  [[ -z ${RHYTHMLAB_PROGRAM:-} ]] || return 0
  install_packages "${program_packages[@]}"
  configure
  build_targets rhythmlab
}
