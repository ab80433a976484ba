# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=sh
# Finds the GIMPs of this computer, and runs commands where they run. Needs folders.sh.

# run_for KIND PROGRAM [ARGUMENT...]
run_for() {
  if [ "$1" = flatpak ]; then
    program=$2
    shift 2
    flatpak run --command="$program" "${flatpak_id:?}" "$@"
  else
    shift
    "$@"
  fi </dev/null
}

# report_gimp KIND PROGRAM
report_gimp() {
  run_for "$1" "$2" --version 2>/dev/null |
    sed -n "s/^.*[^0-9.]\([0-9][0-9]*\.[0-9][0-9]*\)\.[0-9].*\$/$1 \1 $2/p" | head -n 1
}

# Prints "KIND SERIES PROGRAM" once for each GIMP that answers.
ask_gimps() {
  {
    for name in gimp gimp-3 gimp-3.2 gimp-3.0 gimp-2.10 gimp-console; do
      report_gimp native "$name"
    done
    report_gimp flatpak gimp
  } | awk '!seen[$1, $2]++'
}

# The same, but where none answers it goes by the newest profile, and names no program.
find_gimps() {
  ask_gimps | grep . || profile_series | sed -n '$s/^/native /p'
}
