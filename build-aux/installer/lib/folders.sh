# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=sh
# Where GIMP and GEGL look for a user's files. A KIND is `native` or `flatpak`, and a SERIES is
# such as 3.0.

flatpak_id=org.gimp.GIMP

# The Flatpak's profiles are here too: it mounts this folder over its own under ~/.var/app.
profiles_dir=${XDG_CONFIG_HOME:-$HOME/.config}/GIMP

# profile_folder SERIES
profile_folder() {
  case ${GIMP3_DIRECTORY:-} in
    '') printf '%s\n' "$profiles_dir/$1" ;;
    /*) printf '%s\n' "$GIMP3_DIRECTORY" ;;
    *) printf '%s\n' "$HOME/$GIMP3_DIRECTORY" ;;
  esac
}

# module_folder KIND
module_folder() {
  case $1 in
    native) printf '%s\n' "${XDG_DATA_HOME:-$HOME/.local/share}/gegl-0.4/plug-ins" ;;
    flatpak) printf '%s\n' "$HOME/.var/app/$flatpak_id/data/gegl-0.4/plug-ins" ;;
  esac
}

# The series that have a profile, oldest first.
profile_series() {
  for folder in "$profiles_dir"/*/; do
    basename "$folder"
  done | grep -Ex '[0-9]+\.[0-9]+' | sort -t . -k 1,1n -k 2,2n
}
