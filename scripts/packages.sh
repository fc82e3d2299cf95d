# shellcheck shell=bash disable=SC2034
# The Debian 12 packages that the project needs, and how they are installed. Other scripts source this one.

program_packages=(
  g++ cmake ninja-build pkgconf gnuplot-nox fonts-dejavu-core
  libeigen3-dev libtbb-dev libhdf5-dev libyaml-cpp-dev libfmt-dev libxsimd-dev librandom123-dev libcli11-dev
  libxxhash-dev libboost-math-dev libmatio-dev libsndfile1-dev libcurl4-openssl-dev ca-certificates
  libssl-dev libzip-dev zlib1g-dev nlohmann-json3-dev
)
test_packages=(
  ccache git doctest-dev librapidcheck-dev hdf5-tools chromium librsvg2-bin poppler-utils valgrind
  python3-pytest python3-h5py python3-xarray python3-h5netcdf python3-netcdf4 python3-scipy python3-jsonschema
  python3-yaml
)
# These start services when they are installed, so only CI asks for them. Without them the cluster test skips.
cluster_packages=(slurmctld slurmd slurm-client slurm-wlm-basic-plugins munge)
benchmark_packages=(liborocos-bfl-dev)
lint_packages=(clang-format clang-tidy-16 shellcheck flake8)

# install_packages PACKAGE...: installs those that are missing. On a system without apt it only lists them.
install_packages() {
  if ! command -v apt-get >/dev/null; then
    echo "This system has no apt. If the build fails, install what Debian calls: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status} ' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "Some packages are missing, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
      return 2
    fi
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}
