# shellcheck shell=bash
# Installing and building, for ./run, tests/run and .ci/run. Says nothing when nothing is to be
# done, writes to standard error only, and leaves standard input to the caller.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

say() { printf '%s\n' "$*" >&2; }

# packages_of GROUP...
packages_of() {
  local group package
  while read -r group package _; do
    if [[ -n $group && " $* " == *" $group "* ]]; then echo "$package"; fi
  done <"$root/.setup/packages.txt"
}

has_apt() { command -v dpkg-query >/dev/null && command -v apt-get >/dev/null; }

# version_of TOOL: that of the one on the path, or else of the package that apt would install.
version_of() {
  if command -v "$1" >/dev/null; then
    "$1" --version | head -n 1
  elif has_apt; then
    LC_ALL=C apt-cache policy "$1" | grep Candidate:
  fi | grep -oE '[0-9]+(\.[0-9]+)+' | head -n 1
}

check_versions() {
  local group tool least found
  while read -r group tool least; do
    if [[ $group != build || -z $least || ($tool == g++ && -n ${CXX:-}) ]]; then continue; fi
    found=$(version_of "$tool" </dev/null) || true
    if [[ -n $found ]] && ! printf '%s\n' "$least" "$found" | sort -CV; then
      say "Expected $tool $least or later, found $found. Nothing was installed."
      say "leaf is supported on Debian 12 and 13. Elsewhere, put a newer $tool on the path."
      exit 2
    fi
  done <"$root/.setup/packages.txt"
}

# install_packages GROUP...
install_packages() {
  local wanted installed package missing=() as_root=()
  mapfile -t wanted <<<"$(packages_of "$@")"
  if ! has_apt; then
    install_hint="Install your system's equivalents of these Debian packages: ${wanted[*]}"
    return 0
  fi
  installed=$(dpkg-query --show --showformat '${db:Status-Status} ${Package}\n' "${wanted[@]}" \
    2>/dev/null || true)
  for package in "${wanted[@]}"; do
    if [[ $'\n'$installed$'\n' != *$'\n'"installed $package"$'\n'* ]]; then missing+=("$package"); fi
  done
  if ((${#missing[@]} == 0)); then return 0; fi

  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      say "Packages are missing, and there is no sudo. As root, run: apt-get install ${missing[*]}"
      exit 2
    fi
    as_root=(sudo)
  fi
  # One unreachable source fails the update, and need not stop the install.
  "${as_root[@]}" apt-get update -qq </dev/null >&2 || true
  check_versions
  say "Installing ${missing[*]}"
  quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# Runs a step, and shows its output only if it fails.
quietly() {
  local output
  if ! output=$("$@" </dev/null 2>&1); then
    say "$output"
    say "Failed: $*"
    if [[ -n ${install_hint:-} ]]; then say "$install_hint"; fi
    exit 2
  fi
}

# configure PRESET FOLDER [NAME=VALUE...]: only where the folder lacks those settings.
configure() {
  local preset=$1 folder=$2 setting is_current=true
  shift 2
  [[ -f $folder/build.ninja ]] || is_current=false
  for setting; do
    grep -qs "^${setting%%=*}:[A-Z]*=${setting#*=}\$" "$folder/CMakeCache.txt" || is_current=false
  done
  if $is_current; then return 0; fi
  check_versions
  quietly cmake -S "$root" --preset "$preset" "${@/#/-D}"
}

# build PRESET TARGET [NAME=VALUE...]
build() (
  local preset=$1 target=$2 folder=$root/build
  shift 2
  if [[ $preset != release ]]; then folder+=/$preset; fi
  mkdir -p "$folder"
  # Both ends of "./run generate ... | ./run solve -" get here at once.
  if command -v flock >/dev/null; then
    exec 9>"$folder/.lock"
    flock 9
  fi
  configure "$preset" "$folder" "$@"
  if [[ $(ninja -C "$folder" -n "$target" 2>&1) == *"no work to do"* ]]; then return 0; fi
  say "Building $target ($preset)"
  local jobs
  jobs=$(getconf _NPROCESSORS_ONLN)
  if [[ -t 2 ]]; then
    ninja -C "$folder" -j "$jobs" "$target" </dev/null >&2 || exit 2
  else
    quietly ninja -C "$folder" -j "$jobs" "$target"
  fi
)
